package design

import (
	"slices"

	"beltcalc/catalogs"
	"beltcalc/design/column"
	"beltcalc/design/internal/traction"
	"beltcalc/design/unit"
	"beltcalc/design/value"
)

// rateUrethane checks the stated size, or takes the smallest that passes.
func (c *calc) rateUrethane() {
	c.belt = "urethane"
	c.say(value.Belt, c.belt, givenOr(c.in.Belt.Kind != 0, "assumed"))
	sizes := c.cat.Urethanes(c.out.Type == Round)
	capacity := func(u catalogs.Urethane) unit.Power {
		ratio := traction.Ratio(c.in.Friction.Or(u.Friction), c.layout.Wrap)
		return unit.Power(c.belts) * traction.Capacity(u.Allowable, traction.Centrifugal(u.Mass, c.v), ratio, c.v)
	}
	at := slices.IndexFunc(sizes, func(u catalogs.Urethane) bool {
		if c.width > 0 {
			return off(c.width, u.Size) <= 0.03
		}
		return c.verdict(capacity(u)) == ""
	})
	switch {
	case at < 0 && c.width > 0:
		var names []string
		for _, u := range sizes {
			names = append(names, c.length(u.Size))
		}
		c.flag(UnknownBelt, column.BeltWidth, "The tables have "+c.out.Type.String()+" urethane belts of "+list(names, " or ")+", not of "+c.length(c.width)+".")
		return
	case at < 0 && slices.ContainsFunc(sizes, func(u catalogs.Urethane) bool { return capacity(u) > 0 }):
		c.flag(NoStandardBelt, column.Belt, "No urethane belt in the tables carries "+c.format(unit.OfPower, float64(c.designPower()))+
			" at this speed. Use larger pulleys, several belts or polyamide.")
		return
	case at < 0 || capacity(sizes[at]) <= 0:
		c.flagSpunOut()
		return
	}
	u, ofSize := sizes[at], table("urethane", "for this size")
	if c.width == 0 {
		c.width = put(c, value.Width, u.Size, table("urethane", "the smallest size that passes"))
	}
	put(c, value.PulleyFactor, 1.0, rule("1 for urethane"))
	put(c, value.VelocityFactor, 1.0, rule("1 for urethane"))
	put(c, value.AllowableTension, u.Allowable, ofSize)
	ratio := c.tensionRatio(c.in.Friction.Or(u.Friction), either(c.in.Friction.given, asGiven, ofSize))
	c.setToAllowable(u.Allowable, c.designPull(), u.Mass, hold{ratio, c.centrifugal(u.Mass, ofSize)}, 1)
}
