// Package rma rates one V-belt by the formula of the Rubber Manufacturers
// Association (IP-20, IP-22), with each section's constants from v_ratings.
// Throughout, r is the small sheave's rpm / 1,000.
package rma

import (
	"math"

	"beltcalc/catalogs"
	"beltcalc/design/unit"
)

// Friction is the effective friction of a V-belt, wedging included. It makes
// the tension ratio 5 at 180°, on which the ratings rest.
const Friction = 0.5123

func thousands(n unit.Rotation) float64 { return float64(n/unit.RPM) / 1000 }

// Basic is c1 x − c2 r − c3 x³ − c4 x log10 x kW, where x is r times the small
// diameter in mm. The belt is not rated where this is zero or less.
func Basic(s *catalogs.Section, small unit.Length, n unit.Rotation) unit.Power {
	r := thousands(n)
	x := float64(small/unit.Millimetre) * r
	return unit.Power(s.C1*x-s.C2*r-s.C3*x*x*x-s.C4*x*math.Log10(x)) * unit.Kilowatt
}

// Addition is what the belt gains by bending less on the large sheave: a
// fraction of c2 r kW.
func Addition(s *catalogs.Section, fraction float64, n unit.Rotation) unit.Power {
	return unit.Power(s.C2*thousands(n)*fraction) * unit.Kilowatt
}

// ArcFactor is 1.25 (1 − 5^(−θ/180°)).
func ArcFactor(wrap unit.Angle) float64 {
	return 1.25 * (1 - math.Exp(-math.Log(5)*float64(wrap)/math.Pi))
}

// LengthFactor is 1 + slope × ln(L / reference length).
func LengthFactor(s *catalogs.Section, length unit.Length) float64 {
	return 1 + s.LengthSlope*math.Log(float64(length/s.ReferenceLength))
}
