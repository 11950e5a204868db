package design

import (
	"fmt"

	"beltcalc/design/column"
	"beltcalc/design/internal/geometry"
	"beltcalc/design/internal/rma"
	"beltcalc/design/unit"
	"beltcalc/design/value"
)

var (
	thousandRPM      = term("Small sheave's speed, in 1,000 rpm", "r", unit.OfNumber)
	ratingArgument   = term("Speed figure", "x", unit.OfNumber)
	additionFraction = term("Share for the ratio", "fa", unit.OfNumber)
	referenceLength  = term("Reference length", "L0", unit.OfLength)
	lengthSlope      = term("Slope of the length factor", "kL", unit.OfNumber)
	ratingConstants  = [...]*value.Value{
		term("Rating constant", "c1", unit.OfNumber), term("Rating constant", "c2", unit.OfNumber),
		term("Rating constant", "c3", unit.OfNumber), term("Rating constant", "c4", unit.OfNumber),
	}
)

// vByCatalog checks installed V-belts, or designs what the row leaves open,
// by today's ratings. A design, once chosen, is rated as a check is.
func (c *calc) vByCatalog() {
	c.statedSpeeds()
	if c.out.Mode == Design && c.needDesignInputs() {
		if !c.searchV() {
			return
		}
	} else {
		c.statedDiameters()
		c.completeDiameters(nil)
	}
	c.actualSpeeds()
	c.layVBelt()
	c.duty()
	c.topic("Rating")
	if c.out.Mode == Check {
		c.need(c.section != nil, column.Belt)
		c.need(c.power > 0, column.Power)
		c.needDiameters()
		c.need(c.n1 > 0 || c.n2 > 0, column.DriverSpeed)
	}
	var perBelt unit.Power
	if c.section != nil && c.d1 > 0 && c.d2 > 0 && c.n1 > 0 && c.layout.Wrap > 0 && c.status() < Fail {
		perBelt = c.rateVBelt()
	}
	c.countVBelts(perBelt)
	c.nameVBelt()
	c.checkSheaves()
	if c.section == nil || c.status() == Error {
		return
	}
	c.limitVBelt()
	if perBelt == 0 || c.belts == 0 || c.uncounted {
		return
	}
	capacity := c.capacityOfBelts(perBelt)
	if c.power > 0 {
		c.judgeVBelts(capacity)
		c.textbookSafetyFactor()
		c.vForces(capacity)
	}
}

// rateVBelt is the rating of one belt on this drive, or zero if it has none.
func (c *calc) rateVBelt() unit.Power {
	s, n := c.section, c.smallEnd().speed
	basic := rma.Basic(s, c.small(), n)
	length := c.layout.Length
	if length == 0 {
		length = geometry.Open(c.small(), c.large(), c.usualCenters(c.small(), c.large())).Length
		c.work.define("L", unit.OfLength, float64(length))
	}
	if basic <= 0 || rma.LengthFactor(s, length) <= 0 {
		c.flagUnrated()
		return 0
	}
	ofSection := table("v_ratings", "for this section")
	for i, constant := range [...]float64{s.C1, s.C2, s.C3, s.C4} {
		put(c, ratingConstants[i], constant, ofSection)
	}
	r := put(c, thousandRPM, float64(n/unit.RPM)/1000, either(c.d2 < c.d1, is("{n2} / 1000 rpm"), is("{n1} / 1000 rpm")))
	put(c, ratingArgument, r*float64(c.small()/unit.Millimetre), is("{r} × {d} / 1 mm"))
	put(c, value.BasicRating, basic, is("({c1} × {x} − {c2} × {r} − {c3} × {x}³ − {c4} × {x} × log10({x})) × 1 kW"))
	fraction := put(c, additionFraction, s.AdditionFraction(float64(c.large()/c.small())), table("v_ratio_addition", "for sheaves of {d} and {D}"))
	addition := put(c, value.RatioAddition, rma.Addition(s, fraction, n), is("{c2} × {r} × {fa} × 1 kW"))
	arc := put(c, value.ArcFactor, rma.ArcFactor(c.layout.Wrap), is("1.25 × (1 − 5^(−{θ} / 180°))"))
	put(c, referenceLength, s.ReferenceLength, ofSection)
	put(c, lengthSlope, s.LengthSlope, ofSection)
	long := put(c, value.LengthFactor, rma.LengthFactor(s, length), is("1 + {kL} × ln({L} / {L0})"))
	return put(c, value.RatingPerBelt, (basic+addition)*unit.Power(arc*long), is("({Pb} + {Pa}) × {Kθ} × {KL}"))
}

func (c *calc) flagUnrated() {
	message := fmt.Sprintf("%s belts have no rating on a sheave of %s at %s.", c.section.Name, c.length(c.small()), c.rpm(c.smallEnd().speed))
	if c.holdsAtLargest(OutsideRating) {
		c.flagShortfall(OutsideRating, message)
	} else {
		c.flagShortfall(Marginal, message)
		c.askForSetting()
	}
}

// holdsAtLargest reports whether a fault found at an assumed variable-pitch
// setting is there at the largest setting too.
func (c *calc) holdsAtLargest(code Code) bool {
	if c.midSetting == nil {
		return true
	}
	r := c.try(func(in *Requirement) {
		wheel := in.wheel(c.midSetting)
		*wheel = Wheel{Diameter: Given(c.largest), Grooves: wheel.Grooves}
		in.Belt.Kind, in.Belt.Name, in.Belts = VBelt, c.section.Name, Given(max(1, c.belts))
	})
	return r.has(code) || code == Overloaded && r.has(OutsideRating) || r.Status == Error
}

func (c *calc) askForSetting() {
	if c.midSetting != nil {
		c.out.Flags[c.shortfall-1].Message += " This is at an assumed setting of the variable-pitch sheave: enter the driven speed."
	}
}

// countVBelts settles the number of belts; perBelt is zero if they are unrated.
func (c *calc) countVBelts(perBelt unit.Power) {
	if c.out.Mode == Design {
		if perBelt > 0 {
			c.chooseBelts(perBelt)
		}
		return
	}
	var required float64
	if perBelt > 0 {
		required = c.beltsRequired(perBelt)
	}
	switch grooves := c.grooves(); {
	case c.in.Belts.given:
		c.belts = put(c, value.Belts, c.in.Belts.value, asGiven)
	case grooves > 0:
		c.belts = put(c, value.Belts, grooves, rule("one for each groove"))
		c.flag(Assumed, column.Belts, "The count is taken as "+plural(grooves, "belt")+", one for each groove.")
	case required > 0 && c.verdict(perBelt) == Overloaded && c.holdsAtLargest(Overloaded):
		c.uncounted = true
		c.belts = put(c, value.Belts, int(roundUp(min(required, 1e6), 1)), rule("{zr} rounded up: the number needed, not the number installed"))
		c.flag(MissingInput, column.Belts, fmt.Sprintf("This duty needs %s of %s; enter the count (belts) for a verdict.", plural(c.belts, "belt"), c.belt))
	default:
		c.belts = put(c, value.Belts, 1, rule("assumed"))
		c.flag(Assumed, column.Belts, "The count is taken as one belt.")
	}
}

func (c *calc) judgeVBelts(capacity unit.Power) {
	verdict := c.verdict(capacity)
	if c.layout.Length == 0 && !c.need(c.sameAtAnyCenters(capacity), column.CenterDistance) {
		c.safetyFactor(capacity)
		return
	}
	if verdict == Overloaded && !c.holdsAtLargest(Overloaded) {
		verdict = Marginal
	}
	if c.judgeAs(verdict, capacity); verdict == Marginal {
		c.askForSetting()
	}
}

// sameAtAnyCenters reports whether belts of unknown length get one verdict
// over the whole usual range of centres.
func (c *calc) sameAtAnyCenters(capacity unit.Power) bool {
	d, D := c.small(), c.large()
	factors := func(centers unit.Length) float64 {
		l := geometry.Open(d, D, centers)
		return rma.ArcFactor(c.wrapOr(l.Wrap)) * rma.LengthFactor(c.section, l.Length)
	}
	usual := factors(c.usualCenters(d, D))
	return c.verdict(capacity*unit.Power(factors(D*1.001)/usual)) == c.verdict(capacity*unit.Power(factors(3*(D+d))/usual))
}

func (c *calc) limitVBelt() {
	s := c.section
	if d := c.smallestPulley(); d > 0 && tooSmall(d, s.MinSheave) && c.holdsAtLargest(SmallPulley) {
		c.limitPulley(d, s.MinSheave, "section "+s.Name)
	}
	if c.v > 0 && c.layout.Length > 0 && !unit.AtMost(c.flexRate(), s.MaxFlex) {
		c.flag(HighFlexRate, column.Belt, fmt.Sprintf("The belt bends %s times a second, over its limit of %s, and will run hot. Use a longer belt.",
			c.number(c.flexRate()), c.number(s.MaxFlex)))
	}
	c.checkMotorSheave()
}
