// Package traction holds the equations of a belt gripping a pulley, as in
// Shigley's Mechanical Engineering Design, chapter 17, and Khurmi and Gupta's
// Theory of Machines, chapter 11. Tensions include the centrifugal tension Fc,
// and R is the tension ratio.
package traction

import (
	"math"

	"beltcalc/design/unit"
)

// Ratio is the greatest ratio of tight to slack tension, net of centrifugal
// tension, that friction can hold (Euler-Eytelwein): e^(μθ).
func Ratio(friction float64, wrap unit.Angle) float64 {
	return math.Exp(friction * float64(wrap))
}

// Wedged is the friction in a groove of included angle α: μ / sin(α/2).
func Wedged(friction float64, groove unit.Angle) float64 {
	return friction / math.Sin(float64(groove)/2)
}

// Centrifugal is the tension of a running belt's own mass: m v².
func Centrifugal(mass unit.MassPerLength, v unit.Speed) unit.Force {
	return unit.Force(float64(mass) * float64(v*v))
}

// Pull is the difference of the tensions in each of z belts: P / (z v).
func Pull(power unit.Power, belts int, v unit.Speed) unit.Force {
	return unit.Force(float64(power) / (float64(belts) * float64(v)))
}

// Tight is the tight side at the point of slip: Fc + ΔF R/(R − 1).
func Tight(pull, centrifugal unit.Force, ratio float64) unit.Force {
	return centrifugal + pull*unit.Force(ratio/(ratio-1))
}

// Slack is the slack side at the point of slip: Fc + (F1 − Fc)/R.
func Slack(tight, centrifugal unit.Force, ratio float64) unit.Force {
	return centrifugal + (tight-centrifugal)/unit.Force(ratio)
}

// TightFromRest is the tight side at the point of slip of a belt set to T0 at
// rest, for which F1 + F2 = 2 T0: Fc + 2 (T0 − Fc) R/(R + 1).
func TightFromRest(rest, centrifugal unit.Force, ratio float64) unit.Force {
	return centrifugal + 2*(rest-centrifugal)*unit.Force(ratio/(ratio+1))
}

// Capacity is the power of one belt at the point of slip: (F1 − Fc)(1 − 1/R) v.
func Capacity(tight, centrifugal unit.Force, ratio float64, v unit.Speed) unit.Power {
	return unit.Power(float64(tight-centrifugal) * (1 - 1/ratio) * float64(v))
}

// BestSpeed is the speed of greatest capacity under a tension limit: √(T / 3m).
func BestSpeed(limit unit.Force, mass unit.MassPerLength) unit.Speed {
	return unit.Speed(math.Sqrt(float64(limit) / (3 * float64(mass))))
}

// ShaftLoad is the pull of z belts at rest on either shaft: 2 z T sin(θ/2).
func ShaftLoad(static unit.Force, belts int, wrap unit.Angle) unit.Force {
	return static * unit.Force(2*float64(belts)*math.Sin(float64(wrap)/2))
}

// SpanFrequency is the lowest note of a taut span: √(T/m) / 2t, in Hz.
func SpanFrequency(tension unit.Force, mass unit.MassPerLength, span unit.Length) float64 {
	return math.Sqrt(float64(tension)/float64(mass)) / (2 * float64(span))
}
