package design

import (
	"fmt"
	"math"

	"beltcalc/design/column"
	"beltcalc/design/internal/geometry"
	"beltcalc/design/unit"
	"beltcalc/design/value"
)

var (
	smallDiameter = term("Small diameter", "d", unit.OfLength)
	largeDiameter = term("Large diameter", "D", unit.OfLength)
)

var arrangements = [...]struct {
	lay                func(small, large, centers unit.Length) geometry.Layout
	wrap, span, length string
}{
	Open: {geometry.Open, "180° − 2 × asin(({D} − {d}) / (2 × {C}))", "√(4 × {C}² − ({D} − {d})²) / 2",
		"2 × {t} + ({d} × {θ} + {D} × (360° − {θ})) × π / 360°"},
	Crossed: {geometry.Crossed, "180° + 2 × asin(({D} + {d}) / (2 × {C}))", "√(4 × {C}² − ({D} + {d})²) / 2",
		"2 × {t} + ({D} + {d}) × {θ} × π / 360°"},
	QuarterTurn: {geometry.QuarterTurn, "180° + 60° × {d} / {C}", "",
		"π × ({D} + {d}) / 2 + √({C}² + {D}²) + √({C}² + {d}²)"},
}

// usualCenters is the distance that a design assumes.
func (c *calc) usualCenters(small, large unit.Length) unit.Length {
	if c.out.Type == V {
		return max(large, (large+3*small)/2)
	}
	return 2 * (large + small)
}

// sortDiameters opens the geometry, and reports whether the pulleys can be
// as far apart as the row allows without touching.
func (c *calc) sortDiameters() bool {
	c.topic("Geometry")
	put(c, smallDiameter, c.small(), rule("the smaller of the two"))
	put(c, largeDiameter, c.large(), rule("the larger of the two"))
	touching := geometry.Touching(c.small(), c.large())
	if most := c.in.Centers.Max; most.given && unit.AtMost(most.value, touching) {
		c.flag(ImpossibleGeometry, column.CenterDistance, fmt.Sprintf("Pulleys of %s and %s would touch at %s centres; they need more than %s. Check all three.",
			c.length(c.d1), c.length(c.d2), c.length(most.value), c.length(touching)))
		return false
	}
	return true
}

// aimCenters is the distance to try for; the pulleys clear each other there.
func (c *calc) aimCenters(small, large unit.Length) unit.Length {
	aim := c.in.Centers.aim(c.usualCenters(small, large))
	if unit.AtMost(aim, geometry.Touching(small, large)) {
		return c.in.Centers.Max.value
	}
	return aim
}

// layByCenters lays the belt at the stated or the usual centre distance, as
// far as the row allows.
func (c *calc) layByCenters() {
	centers, stated := c.in.Centers, c.in.Centers.stated()
	if c.d1 > 0 && c.d2 > 0 && (stated || !c.in.WrapAngle.given && !c.in.Turns.given) {
		if !c.sortDiameters() {
			return
		}
		aim, h := c.aimCenters(c.small(), c.large()), givenOr(centers.exact(), "within the range given")
		if !stated {
			h = either(c.out.Type == V, is("max({D}, ({D} + 3 × {d}) / 2)"), is("2 × ({D} + {d})"))
			c.flag(Assumed, column.CenterDistance, "The centre distance is taken as "+c.length(aim)+".")
		}
		put(c, value.CenterDistance, aim, h)
		c.lay(arrangements[c.in.Arrangement].lay(c.small(), c.large(), aim), false)
		if !stated && c.out.Mode == Check {
			c.forgetLengths()
		}
	} else if centers.exact() {
		put(c, value.CenterDistance, centers.Min.value, asGiven)
	}
	c.statedWrap()
}

// lay records a layout whose centre distance is already down.
func (c *calc) lay(l geometry.Layout, lengthKnown bool) {
	c.layout = l
	formulas := &arrangements[c.in.Arrangement]
	put(c, value.Wrap, l.Wrap, is(formulas.wrap))
	if l.Span > 0 {
		put(c, value.Span, l.Span, is(formulas.span))
	}
	if !lengthKnown {
		put(c, value.BeltLength, l.Length, is(formulas.length))
	}
	if c.v > 0 {
		put(c, value.FlexRate, c.flexRate(), is("2 × {v} / {L}"))
	}
}

func (c *calc) flexRate() float64 { return 2 * float64(c.v) / float64(c.layout.Length) }

// forgetLengths keeps an assumed distance out of an installed drive's figures,
// where someone might cut or order a belt by it.
func (c *calc) forgetLengths() {
	c.layout.Centers, c.layout.Length, c.layout.Span = 0, 0, 0
	c.out.Values.drop(value.CenterDistance, value.BeltLength, value.Span, value.FlexRate)
}

// wrapOr is the wrap that the row states, or else the one worked out.
func (c *calc) wrapOr(worked unit.Angle) unit.Angle {
	if c.in.Turns.given {
		worked = unit.Angle(2 * math.Pi * c.in.Turns.value)
	}
	return c.in.WrapAngle.Or(worked)
}

func (c *calc) statedWrap() {
	if wrap := c.wrapOr(0); wrap > 0 {
		c.topic("Geometry")
		c.layout.Wrap = put(c, value.Wrap, wrap, either(c.in.WrapAngle.given, asGiven, is("{N} × 360°")))
	}
}
