package design

import (
	"fmt"

	"beltcalc/catalogs"
	"beltcalc/design/column"
	"beltcalc/design/unit"
	"beltcalc/design/value"
)

const (
	castIronSpeed = 33 * unit.MetrePerSecond
	leastFlatWrap = 150 * unit.Degree
	leastVWrap    = 120 * unit.Degree
	manyBelts     = 12
)

// limits holds the drive against what is usual and what is allowed.
func (c *calc) limits() {
	c.topic("Class of drive")
	if c.power > 0 && c.v > 0 {
		c.say(value.Duty, dutyClass(c.power, c.v), rule("light up to 5 kW and 10 m/s, medium up to 20 kW and 20 m/s"))
	}
	if c.belts > manyBelts && !c.uncounted && c.out.Type != Rope {
		c.flag(ManyBelts, column.Belts, fmt.Sprintf("%d belts will not share the load evenly. Use larger pulleys or a larger belt, to need %d or fewer.", c.belts, manyBelts))
	}
	switch c.out.Type {
	case Rope:
	case Pulley:
		c.limitSpeed(castIronSpeed)
	case V:
		c.limitType(c.cat.VLimits(), leastVWrap)
		c.limitVCenters()
	default:
		c.limitType(c.cat.FlatLimits(), leastFlatWrap)
	}
}

func dutyClass(power unit.Power, v unit.Speed) string {
	switch {
	case unit.AtMost(power, 5*unit.Kilowatt) && unit.AtMost(v, 10):
		return "light"
	case unit.AtMost(power, 20*unit.Kilowatt) && unit.AtMost(v, 20):
		return "medium"
	}
	return "heavy"
}

func (c *calc) limitType(l *catalogs.Limits, leastWrap unit.Angle) {
	put(c, value.EfficiencyMin, l.EfficiencyMin, table("drive_limits", "for this type of drive"))
	put(c, value.EfficiencyMax, l.EfficiencyMax, table("drive_limits", "for this type of drive"))

	most := l.MaxSpeed
	if c.out.Method == Catalog && c.section != nil {
		most = c.section.MaxSpeed
	}
	if !c.limitSpeed(min(most, castIronSpeed)) && c.v > 0 && !(unit.AtMost(l.UsualMinSpeed, c.v) && unit.AtMost(c.v, l.UsualMaxSpeed)) {
		c.flag(Unusual, nil, fmt.Sprintf("The belt runs at %s; %s to %s is usual.", c.speed(c.v), c.speed(l.UsualMinSpeed), c.speed(l.UsualMaxSpeed)))
	}
	if c.ratio > 0 {
		if ratio := max(c.ratio, 1/c.ratio); !unit.AtMost(ratio, l.MaxRatio) {
			c.flag(HighRatio, column.DrivenDiameter, fmt.Sprintf("A ratio of %s is over the %s that one belt drive can make. Use two stages.", c.number(ratio), c.number(l.MaxRatio)))
		} else if !unit.AtMost(ratio, l.UsualRatio) {
			c.flag(Unusual, nil, fmt.Sprintf("The ratio is %s; up to %s is usual.", c.number(ratio), c.number(l.UsualRatio)))
		}
	}
	if !unit.AtMost(c.power, l.MaxPower) && (c.out.Type != V || c.out.Method == Textbook) {
		has, limit := apart(c, unit.OfPower, c.power, l.MaxPower)
		c.flag(HighPower, column.Power, has+" is over the "+limit+" that this type of drive is built for. Confirm it with the belt's maker.")
	} else if !unit.AtMost(c.power, l.UsualPower) {
		has, usual := apart(c, unit.OfPower, c.power, l.UsualPower)
		c.flag(Unusual, nil, "The power is "+has+"; up to "+usual+" is usual.")
	}
	if wrap := c.layout.Wrap; wrap > 0 && !unit.AtMost(leastWrap, wrap) {
		has, least := apart(c, unit.OfAngle, wrap, leastWrap)
		c.flag(LowWrap, column.CenterDistance, "The belt wraps only "+has+" of the small pulley and may slip; it should wrap "+least+". Move the shafts apart or fit an idler.")
	}
}

// limitSpeed reports whether the belt runs too fast.
func (c *calc) limitSpeed(most unit.Speed) bool {
	if unit.AtMost(c.v, most) {
		return false
	}
	has, limit := apart(c, unit.OfSpeed, c.v, most)
	advice := " for this belt. Use smaller pulleys."
	if most == castIronSpeed {
		advice = " at which cast iron is safe. Use smaller pulleys, or balanced ones of steel or ductile iron."
	}
	c.flag(HighBeltSpeed, column.DriverDiameter, "The belt runs at "+has+", over the limit of "+limit+advice)
	return true
}

func (c *calc) limitVCenters() {
	centers, most := c.layout.Centers, min(3*(c.d1+c.d2), 5*unit.Metre)
	switch {
	case centers == 0:
	case !unit.AtMost(c.large(), centers):
		c.flag(UnusualCenters, column.CenterDistance, fmt.Sprintf("The centres are short at %s; %s or more is usual.", c.length(centers), c.length(c.large())))
	case !unit.AtMost(centers, most):
		c.flag(UnusualCenters, column.CenterDistance, fmt.Sprintf("The centres are long at %s and the belt may whip; up to %s is usual.", c.length(centers), c.length(most)))
	}
}

// tooSmall allows a pulley to be 2% under its minimum.
func tooSmall(diameter, least unit.Length) bool { return !unit.AtMost(0.98*least, diameter) }

func (c *calc) limitPulley(diameter, least unit.Length, belt string) {
	if tooSmall(diameter, least) {
		col := column.DriverDiameter
		if diameter != c.d1 {
			col = column.DrivenDiameter
		}
		c.flag(SmallPulley, col, fmt.Sprintf("The %s pulley bends the belt too sharply and shortens its life; %s needs %s or more.",
			c.length(diameter), belt, c.length(least)))
	}
}
