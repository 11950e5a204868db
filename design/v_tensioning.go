package design

import (
	"math"

	"beltcalc/design/internal/rma"
	"beltcalc/design/internal/traction"
	"beltcalc/design/unit"
	"beltcalc/design/value"
)

// newBelt is how much tighter a new belt is set, since it settles in its first hours.
const newBelt = 1.3

var (
	settingPower = term("Power to tension for", "Pt", unit.OfPower)
	bandRibs     = term("Ribs in the band", "zb", unit.OfCount)
)

// vForces are at the rated power and at no more than the capacity: more would
// over-tension the belts and load the bearings.
func (c *calc) vForces(capacity unit.Power) {
	c.topic("Forces")
	h := hold{c.vTensionRatio(), c.centrifugal(c.section.Mass, table("v_sections", "for this section"))}
	c.forcesAtSlip(min(c.power, capacity), "min({P}, {Pc}) / ({z} × {v})", h)

	c.topic("Tensioning (the least to set)")
	power := put(c, settingPower, min(max(c.power, capacity/2), capacity), is("min(max({P}, {Pc} / 2), {Pc})"))
	tight := traction.Tight(traction.Pull(power, c.running(), c.v), h.centrifugal, h.ratio)
	used := put(c, value.SetTension, (tight+traction.Slack(tight, h.centrifugal, h.ratio))/2, is("{Fc} + {Pt} / ({z} × {v}) × ({R} + 1) / (2 × ({R} − 1))"))
	put(c, value.SetTensionNew, newBelt*used, is("1.3 × {T}"))
	load := put(c, value.ShaftLoadUsed, traction.ShaftLoad(used, c.running(), min(c.layout.Wrap, math.Pi)), is("2 × {z} × {T} × sin(min({θ}, 180°) / 2)"))
	put(c, value.ShaftLoadNew, newBelt*load, is("1.3 × {Qu}"))

	force, ofForce := used/16, is("{T} / 16")
	if ribs := c.in.Belt.Ribs; ribs > 1 {
		force, ofForce = force*unit.Force(put(c, bandRibs, ribs, asGiven)), is("{zb} × {T} / 16")
	}
	put(c, value.DeflectionForce, force, ofForce)
	put(c, value.DeflectionForceNew, newBelt*force, is("1.3 × {Fy}"))
	if span := c.layout.Span; span > 0 {
		put(c, value.Deflection, span/64, is("{t} / 64"))
		note := put(c, value.SpanFrequency, traction.SpanFrequency(used, c.section.Mass, span), is("√({T} / {m}) / (2 × {t})"))
		put(c, value.SpanFrequencyNew, math.Sqrt(newBelt)*note, is("√(1.3) × {f}"))
	}
}

func (c *calc) vTensionRatio() float64 {
	return c.tensionRatio(rma.Friction, rule("for a V-belt, wedging included"))
}
