package design

import (
	"fmt"
	"math"

	"beltcalc/design/column"
	"beltcalc/design/unit"
	"beltcalc/design/value"
)

var (
	faceAllowance = term("Allowance on the belt's width", "ab", unit.OfLength)
	faceRequired  = term("Face required", "a0", unit.OfLength)
	shearStress   = term("Shear stress allowed", "τ", unit.OfStress)
)

// pulleys works out each end: cast iron under a flat belt, a sheave under V-belts.
func (c *calc) pulleys() {
	castIron := c.out.Type == Flat || c.out.Type == Pulley
	var face unit.Length
	if castIron {
		face = c.pulleyFace()
	}
	if c.out.Type == Pulley {
		c.need(c.d1 > 0, column.DriverDiameter)
		c.need(face > 0 || c.status() == Fail, column.BeltWidth)
		c.need(c.power > 0, column.Power)
		c.need(c.n1 > 0, column.DriverSpeed)
	}
	for i, e := range c.ends() {
		stated := i == 0 && c.in.ShaftDiameter.given
		if *e.diameter == 0 || i == 1 && c.out.Type == Pulley || !castIron && c.section == nil && !stated {
			continue
		}
		c.topic([...]string{"Driver pulley", "Driven pulley"}[i])
		c.into = e.values
		put(c, value.Diameter, *e.diameter, rule("as above"))
		if castIron {
			c.castIron(e, face, stated)
		} else if c.sheave(e); stated {
			c.shaft(e, true)
		}
	}
	c.into = &c.out.Values
}

// pulleyFace is zero while the belt has no width.
func (c *calc) pulleyFace() unit.Length {
	if c.width == 0 {
		return 0
	}
	c.topic("Pulley face")
	width := c.width * unit.Length(c.belts)
	allowance, listed := c.cat.FaceAllowance(width)
	h := table("pulley_face_allowance", "for this width")
	if !listed {
		allowance, h = width/10, rule("a tenth of the belt, beyond the table")
	}
	put(c, faceAllowance, allowance, h)
	need, h := width+allowance, is("{z} × {b} + {ab}")
	if c.in.Arrangement == QuarterTurn {
		need, h = max(need, 1.4*width), is("max({z} × {b} + {ab}, 1.4 × {z} × {b})")
	}
	put(c, faceRequired, need, h)
	face, stocked := c.cat.PulleyWidths().AtLeast(need)
	h = table("pulley_widths", "the next standard face")
	if !stocked {
		face, h = roundUp(need, 10*unit.Millimetre), rule("the next 10 mm, beyond the table")
	}
	if !stocked || !listed {
		c.flag(Unusual, column.BeltWidth, "The belt is wider than the pulley tables reach; a face of "+c.length(face)+" is an estimate.")
	}
	return put(c, value.PulleyFace, face, h)
}

// castIron follows the PSG Design Data book, whose proportions are in mm.
func (c *calc) castIron(e end, face unit.Length, statedShaft bool) {
	diameter := *e.diameter
	rim, h := diameter/200+3*unit.Millimetre, is("{Dp} / 200 + 3 mm")
	if c.double {
		rim, h = rim+3*unit.Millimetre, is("{Dp} / 200 + 6 mm")
	}
	put(c, value.Rim, rim, h)
	arms := 4*count(unit.AtMost(200*unit.Millimetre, diameter)) + 2*count(!unit.AtMost(diameter, 450*unit.Millimetre))
	arms = put(c, value.Arms, c.in.Arms.Or(arms), givenOr(c.in.Arms.given, "a solid web under 200 mm, 4 up to 450 mm, 6 above"))
	if face > 0 {
		put(c, value.Face, face, rule("as above"))
		c.crown(diameter, face)
		if arms > 0 {
			c.arms(diameter, face, arms)
		}
	}
	shaft := c.shaft(e, statedShaft)
	if shaft == 0 {
		return
	}
	if hub := put(c, value.HubDiameter, 2*shaft, is("2 × {ds}")); hub >= diameter-2*rim {
		c.flag(Unusual, e.column, fmt.Sprintf("The %s pulley is too small for the usual hub of %s on its shaft; it must be solid.", c.length(diameter), c.length(hub)))
	}
	if face > 0 {
		put(c, value.HubLength, face*2/3, is("2 × {a} / 3"))
	}
}

func (c *calc) arms(diameter, face unit.Length, arms int) {
	share, h := 4.0, is("2.94 mm × ∛({a} × {Dp} / (4 × {na} × 1 mm²))")
	if c.double {
		share, h = 2, is("2.94 mm × ∛({a} × {Dp} / (2 × {na} × 1 mm²))")
	}
	area := float64(face/unit.Millimetre) * float64(diameter/unit.Millimetre)
	need := put(c, value.ArmRequired, unit.Length(2.94*math.Cbrt(area/(share*float64(arms))))*unit.Millimetre, h)
	major := put(c, value.ArmMajor, roundUp(need, 5*unit.Millimetre), rule("{ar} rounded up to 5 mm"))
	put(c, value.ArmMinor, major/2, is("{a1} / 2"))
	put(c, value.ArmAtRim, major*2/3, is("2 × {a1} / 3"))
	put(c, value.ArmRadius, major*3/4, is("3 × {a1} / 4"))
}

// crown keeps the belt on. On horizontal shafts the larger pulley does so alone.
func (c *calc) crown(diameter, face unit.Length) {
	if c.out.Type != Pulley && !c.in.VerticalShafts && !unit.AtMost(c.large(), diameter) {
		return
	}
	height, confirmed, listed := c.cat.Crown(diameter, face)
	if listed {
		put(c, value.Crown, height, table("crown", "for {Dp} and a face of {a}"))
	}
	switch {
	case c.out.has(UnconfirmedTable):
	case !listed:
		c.flag(UnconfirmedTable, nil, "The tables have no crown for a pulley of "+c.length(diameter)+". Ask its maker.")
	case !confirmed:
		c.flag(UnconfirmedTable, nil, "The crown of "+c.length(height)+" is not confirmed by a published table.")
	}
}

// shaft checks the stated shaft or sizes one, in torsion alone. It is zero if unknown.
func (c *calc) shaft(e end, stated bool) (shaft unit.Length) {
	var need unit.Length
	if c.power > 0 && c.ks > 0 && e.speed > 0 {
		torque := put(c, value.Torque, float64(c.power)*c.ks/(2*math.Pi*float64(e.speed)),
			either(e.column == column.DriverDiameter, is("{P} × {Ks} / (2 × π × {n1})"), is("{P} × {Ks} / (2 × π × {n2})")))
		stress := put(c, shearStress, c.in.ShearStress.Or(50*unit.Megapascal), givenOr(c.in.ShearStress.given, "usual for mild steel"))
		if stated && !c.in.ShearStress.given {
			c.flag(Assumed, column.ShearStress, "The shaft is allowed a shear stress of "+c.format(unit.OfStress, float64(stress))+".")
		}
		need = put(c, value.ShaftRequired, unit.Length(math.Cbrt(16*torque/(math.Pi*float64(stress)))), is("∛(16 × {Mt} / (π × {τ}))"))
	}
	if stated {
		shaft = put(c, value.Shaft, c.in.ShaftDiameter.value, asGiven)
		if !unit.AtMost(need, shaft) {
			has, least := apart(c, unit.OfLength, shaft, need)
			c.flag(Overloaded, column.ShaftDiameter, "The shaft of "+has+" is too thin for the torque; it needs "+least+" for torsion alone.")
		}
	} else if size, stocked := c.cat.ShaftDiameters().AtLeast(need); need > 0 && stocked {
		shaft = put(c, value.Shaft, size, table("shaft_diameters", "the next standard size"))
	}
	if width, height, ok := c.cat.Key(shaft); ok {
		c.say(value.Key, fmt.Sprintf("%.4g × %.4g mm", width/unit.Millimetre, height/unit.Millimetre), table("keys", "for a shaft of {ds}"))
	}
	return shaft
}
