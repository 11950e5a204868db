package design

import (
	"beltcalc/design/column"
	"beltcalc/design/unit"
	"beltcalc/design/value"
)

// mostBelts is the most that a design may ask for; no sheave has more grooves.
var mostBelts = int(column.Belts.Max)

// overloadedBelow is the capacity under which the drive is condemned. Makers'
// V-belt ratings differ by about a tenth, and sound factory drives run at a
// service factor near 1, so catalog V-belts are judged more gently.
func (c *calc) overloadedBelow() unit.Power {
	if c.out.Type != V || c.out.Method != Catalog {
		return c.power * unit.Power(c.ks)
	}
	k := c.in.ServiceFactor.Or(1)
	if c.classed {
		k = max(1, c.ks-0.2)
	}
	return 0.9 * c.power * unit.Power(k)
}

// verdict is Overloaded, Marginal, or "" for a capacity that is enough.
func (c *calc) verdict(capacity unit.Power) Code {
	switch {
	case !unit.AtMost(c.overloadedBelow(), capacity):
		return Overloaded
	case !unit.AtMost(c.designPower(), capacity):
		return Marginal
	}
	return ""
}

func (c *calc) safetyFactor(capacity unit.Power) float64 {
	return put(c, value.SafetyFactor, float64(capacity/c.power)/c.ks, is("{Pc} / ({P} × {Ks})"))
}

// judge gives the verdict on a capacity.
func (c *calc) judge(capacity unit.Power) { c.judgeAs(c.verdict(capacity), capacity) }

func (c *calc) judgeAs(verdict Code, capacity unit.Power) {
	factor := c.safetyFactor(capacity)
	if verdict == "" {
		if !unit.AtMost(factor, 3) && c.belts > 1 {
			c.flag(Oversized, column.Belts, "The belts can carry "+c.number(factor)+" times the duty; fewer would do.")
		}
		return
	}
	subject := "The belt carries "
	if n := c.running(); c.grooved() || n > 1 {
		subject = c.counted(n) + [...]string{" carries ", " carry "}[count(n > 1)]
	}
	has, needs := apart(c, unit.OfPower, capacity, c.designPower())
	ending := "."
	if verdict == Marginal {
		ending = ", so there is too little in reserve."
	}
	c.flagShortfall(verdict, subject+has+"; this duty needs "+needs+ending)
}

// flagShortfall raises the flag to which the first fix is added.
func (c *calc) flagShortfall(code Code, message string) {
	col := column.Belt
	if c.in.BeltWidth.given && !c.grooved() {
		col = column.BeltWidth
	}
	c.flag(code, col, message)
	c.shortfall = len(c.out.Flags)
}

// judgeEither judges a belt whose make the row leaves open. There is a verdict
// only if the other belt that it could be would get the same one.
func (c *calc) judgeEither(capacity, other unit.Power, ask ...*column.Column) {
	if c.need(c.verdict(capacity) == c.verdict(other), ask...) {
		c.judge(capacity)
	} else {
		c.safetyFactor(capacity)
	}
}

// beltsFor rounds a required number of belts up, to no more than one past the most.
func beltsFor(required float64) int {
	return int(max(1, min(roundUp(required, 1), float64(mostBelts+1))))
}

// beltsRequired is zero for a drive with no power.
func (c *calc) beltsRequired(perBelt unit.Power) float64 {
	if c.power > 0 {
		return put(c, value.BeltsRequired, float64(c.designPower()/perBelt), is("{Pd} / {Pr}"))
	}
	return 0
}

// chooseBelts takes the stated count or the one that is required, and reports
// whether there is one.
func (c *calc) chooseBelts(perBelt unit.Power) bool {
	required := c.beltsRequired(perBelt)
	switch {
	case c.in.Belts.given:
		c.belts = put(c, value.Belts, c.in.Belts.value, asGiven)
	case c.power == 0:
		return false
	case beltsFor(required) > mostBelts:
		c.flag(NoStandardBelt, column.Belt, "This duty would need "+c.number(required)+" belts of this size. Use larger pulleys or a stronger belt.")
		return false
	default:
		c.belts = put(c, value.Belts, beltsFor(required), rule("{zr} rounded up"))
	}
	return true
}

// capacityOfBelts counts no more belts than there are grooves.
func (c *calc) capacityOfBelts(perBelt unit.Power) unit.Power {
	n := c.running()
	if n < c.belts {
		put(c, beltsInGrooves, n, rule("no more than the sheaves have grooves"))
	}
	return put(c, value.Capacity, unit.Power(n)*perBelt, is("{z} × {Pr}"))
}

var beltsInGrooves = term("Belts that carry load", "z", unit.OfCount)
