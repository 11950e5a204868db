// Package geometry lays a belt round two pulleys, exactly. Throughout, d is
// the small diameter, D the large one and C the centre distance, with
// C > (D + d)/2.
package geometry

import (
	"math"

	"beltcalc/design/unit"
)

// Layout is the path of a belt.
type Layout struct {
	Centers unit.Length
	Length  unit.Length
	Span    unit.Length // one free run; zero where the two differ
	Wrap    unit.Angle  // on the small pulley
}

// Touching is the centre distance at which the pulleys meet.
func Touching(small, large unit.Length) unit.Length { return (small + large) / 2 }

// Open has θ = π − 2 asin((D − d)/2C) and
// L = √(4C² − (D − d)²) + (dθ + D(2π − θ))/2.
func Open(small, large, centers unit.Length) Layout {
	d, D, C := float64(small), float64(large), float64(centers)
	wrap := math.Pi - 2*math.Asin((D-d)/(2*C))
	runs := math.Sqrt(4*C*C - (D-d)*(D-d))
	return Layout{centers, unit.Length(runs + (d*wrap+D*(2*math.Pi-wrap))/2), unit.Length(runs / 2), unit.Angle(wrap)}
}

// Crossed has θ = π + 2 asin((D + d)/2C) and L = √(4C² − (D + d)²) + (D + d)θ/2.
func Crossed(small, large, centers unit.Length) Layout {
	sum, C := float64(small+large), float64(centers)
	wrap := math.Pi + 2*math.Asin(sum/(2*C))
	runs := math.Sqrt(4*C*C - sum*sum)
	return Layout{centers, unit.Length(runs + sum*wrap/2), unit.Length(runs / 2), unit.Angle(wrap)}
}

// QuarterTurn has θ = π + (π/3)(d/C) and L = π(D + d)/2 + √(C² + D²) + √(C² + d²).
func QuarterTurn(small, large, centers unit.Length) Layout {
	d, D, C := float64(small), float64(large), float64(centers)
	length := math.Pi*(D+d)/2 + math.Hypot(C, D) + math.Hypot(C, d)
	return Layout{Centers: centers, Length: unit.Length(length), Wrap: unit.Angle(math.Pi + math.Pi/3*d/C)}
}

// OpenOfLength is the open layout of a belt of known length. It reports false
// if the belt is too short to keep the pulleys apart.
func OpenOfLength(small, large, length unit.Length) (Layout, bool) {
	// The handbook's approximation starts Newton's method close to the root.
	b, gap := float64(length-math.Pi*(small+large)/2), float64(large-small)
	if b <= 0 || b*b <= 2*gap*gap {
		return Layout{}, false
	}
	centers := unit.Length((b + math.Sqrt(b*b-2*gap*gap)) / 4)
	for range 20 {
		if unit.AtMost(centers, Touching(small, large)) {
			break
		}
		l := Open(small, large, centers)
		excess := l.Length - length
		if math.Abs(float64(excess)) <= 1e-12*float64(length) {
			l.Length = length
			return l, true
		}
		centers -= excess * centers / (2 * l.Span) // dL/dC = 2 × span / C
	}
	return Layout{}, false
}
