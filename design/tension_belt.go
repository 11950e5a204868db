package design

import (
	"math"
	"strings"

	"beltcalc/design/column"
	"beltcalc/design/internal/traction"
	"beltcalc/design/unit"
	"beltcalc/design/value"
)

var (
	beltArea        = term("Cross-section", "A", unit.OfArea)
	allowableStress = term("Allowable stress", "σ", unit.OfStress)
	jointEfficiency = term("Efficiency of the joint", "η", unit.OfNumber)
	limitPerWidth   = term("Limit per width", "wl", unit.OfForcePerWidth)
)

// band is what the tension method knows of a belt. Zero is not known.
type band struct {
	thickness unit.Length
	density   unit.Density
	mass      unit.MassPerLength
	stress    unit.Stress
	perWidth  unit.ForcePerWidth
	joint     float64
	// strongest is how many times stronger a belt of unstated plies could be.
	strongest float64
}

func (b *band) hasMass() bool { return b.mass > 0 || b.density > 0 }

// band gathers the belt's figures from the row and the tables.
func (c *calc) band() *band {
	in := &c.in
	b := &band{in.BeltThickness.value, in.Density.value, in.BeltMass.value, in.AllowableStress.value, in.AllowableTension.value, 1, 1}
	c.double = in.Belt.Kind == Leather && in.Plies.value == 2
	for _, g := range c.cat.Grades() {
		if g.Name == in.Belt.Name {
			c.double = g.Plies() == 2
			b.thickness = put(c, thickness, in.BeltThickness.Or(g.Thickness), either(in.BeltThickness.given, asGiven, table("flat_materials", "for this grade")))
		}
	}
	if b.mass == 0 && b.density == 0 && c.section != nil {
		b.mass = c.section.Mass
	} else if named, ok := c.cat.Density(in.Belt.material()); ok && !b.hasMass() && in.Belt.Kind != Fabric {
		b.density = put(c, density, named, table("densities", "for the belt's material"))
	}
	soft := in.Belt.Kind == Leather || strings.Contains(strings.ToLower(in.Belt.Material), "cotton")
	if c.takesDefaultLimit() && soft && b.thickness > 0 {
		b.stress = put(c, allowableStress, 1.75*unit.Megapascal, rule("usual for leather and cotton"))
		c.flag(Assumed, column.AllowableStress, "The allowable stress is taken as "+c.format(unit.OfStress, float64(b.stress))+".")
	}
	c.work.define("η", unit.OfNumber, 1)
	if in.Joint != "" && !strings.EqualFold(in.Joint, "endless") {
		efficiency, ok := c.cat.JointEfficiency(in.Joint)
		if !ok {
			c.flag(BadValue, column.Joint, `The joint "`+in.Joint+`" is not known. Enter `+list(column.Joint.Choices, " or ")+".")
			return b
		}
		b.joint = put(c, jointEfficiency, efficiency, table("joints", "the lower figure for this joint"))
	}
	return b
}

func (c *calc) takesDefaultLimit() bool {
	return !c.in.limitsTension() && c.power > 0 && (c.out.Type == Flat || c.out.Type == Pulley)
}

// widthLimit is the lower of the limits that grow with the width, or zero.
func (c *calc) widthLimit(b *band) (unit.ForcePerWidth, how) {
	byStress := unit.ForcePerWidth(float64(b.stress) * float64(b.thickness))
	if byStress > 0 && !c.in.BeltArea.given && (b.perWidth == 0 || byStress < b.perWidth) {
		return byStress * unit.ForcePerWidth(b.joint), is("{σ} × {h} × {η}")
	}
	return b.perWidth * unit.ForcePerWidth(b.joint), is("{w} × {η}")
}

// spinning splits the centrifugal tension of a belt of open width into the
// part that is fixed and the part that grows with the width.
func (c *calc) spinning(b *band) (unit.Force, unit.ForcePerWidth) {
	switch {
	case b.mass > 0:
		return traction.Centrifugal(b.mass, c.v), 0
	case c.in.BeltArea.given:
		return traction.Centrifugal(unit.MassPerLength(float64(b.density)*float64(c.in.BeltArea.value)), c.v), 0
	}
	return 0, unit.ForcePerWidth(traction.Centrifugal(unit.MassPerLength(float64(b.density)*float64(b.thickness)), c.v))
}

// widthNeeded is zero where the belt's own weight uses up its limit.
func (c *calc) widthNeeded(b *band, ratio float64) unit.Length {
	limit, _ := c.widthLimit(b)
	fixed, perWidth := c.spinning(b)
	if unit.AtMost(limit, perWidth) {
		return 0
	}
	return unit.Length(float64(traction.Tight(traction.Pull(c.designPower(), c.belts, c.v), fixed, ratio)) / float64(limit-perWidth))
}

// sizeBand settles the plies and width of a flat belt, and reports whether to go on.
func (c *calc) sizeBand(b *band, ratio float64) bool {
	if c.grooved() || c.out.Type == Round {
		c.width = c.in.BeltWidth.value
		return true
	}
	stock, stockTable := c.cat.PulleyWidths(), "pulley_widths"
	if c.in.Belt.Kind == Fabric {
		chosen, ok := c.beltingByTension(b, ratio)
		if !ok {
			return false
		}
		if chosen.ply != nil {
			stock, stockTable = chosen.widths(), "fabric_widths"
		}
	}
	limit, h := c.widthLimit(b)
	if limit == 0 || c.power == 0 {
		return true
	}
	need := c.widthNeeded(b, ratio)
	if need == 0 {
		c.flagSpunOut()
		return false
	}
	put(c, limitPerWidth, limit, h)
	c.designPull()
	if fixed, perWidth := c.spinning(b); perWidth > 0 {
		put(c, centrifugalPerWidth, perWidth, is("{ρ} × {h} × {v}²"))
		h = is("{ΔF} × {R} / ({R} − 1) / ({wl} − {wc})")
	} else {
		c.work.define("Fc", unit.OfForce, float64(fixed))
		h = is("({Fc} + {ΔF} × {R} / ({R} − 1)) / {wl}")
	}
	put(c, value.WidthRequired, need, h)
	return c.width > 0 || c.stockWidth(need, stock, stockTable)
}

// beltingByTension chooses the plies of a fabric belt, if the row gives enough to.
func (c *calc) beltingByTension(b *band, ratio float64) (chosen belting, ok bool) {
	fabrics, plies := c.fabrics(), c.plies()
	if c.status() == Error || c.v > 0 && !c.fabricRated() {
		return chosen, false
	}
	byPlies := c.takesDefaultLimit()
	limit, _ := c.widthLimit(b)
	switch {
	case len(plies) == 1:
		chosen = belting{fabrics[0], plies[0]}
	case c.width > 0:
		var strongest belting
		if chosen, strongest = c.beltingsOfWidth(fabrics, plies); byPlies {
			b.strongest = float64(strongest.ply.Allowable / chosen.ply.Allowable)
		}
	case byPlies || limit > 0 && c.power > 0:
		chosen, _ = c.sizeBelting(fabrics[0], plies, func(candidate belting) unit.Length {
			trial := *b
			if byPlies {
				trial.perWidth = candidate.ply.Allowable
			}
			return c.widthNeeded(&trial, ratio)
		})
	default:
		return chosen, true
	}
	c.useBelting(chosen)
	c.cutBelting(chosen)
	if byPlies {
		b.perWidth = put(c, allowablePerWidth, chosen.ply.Allowable, table("fabric_plies", "for {p} plies"))
		c.flag(Assumed, column.AllowableTension, "The allowable tension is taken as "+c.format(unit.OfForcePerWidth, float64(b.perWidth))+", for these plies.")
	}
	return chosen, true
}

func (c *calc) nameBand() {
	if c.belt == "" && c.in.Belt.Material != "" && c.section == nil {
		c.belt = strings.ToLower(c.in.Belt.Material)
		c.say(value.Belt, c.belt, asGiven)
	}
	if !c.grooved() {
		c.nameFlatBelt()
	}
}

// area is the belt's cross-section, or zero.
func (c *calc) area(b *band) (unit.Area, how) {
	switch {
	case c.in.BeltArea.given:
		return c.in.BeltArea.value, asGiven
	case b.thickness == 0 && (c.out.Type == Round || c.out.Type == Rope):
		return unit.Area(math.Pi * c.width * c.width / 4), is("π × {b}² / 4")
	}
	return unit.Area(c.width * b.thickness), is("{b} × {h}")
}

// bandLimit is the lowest limit on the tight side, or zero if there is none.
// It reports false if a limit is stated that the row gives too little to use.
func (c *calc) bandLimit(b *band) (limit unit.Force, usable bool) {
	limit, h := c.in.MaxTension.value, asGiven
	lower := func(force float64, formula string) {
		if limit == 0 || unit.Force(force*b.joint) < limit {
			limit, h = unit.Force(force*b.joint), is(formula)
		}
	}
	area, ofArea := c.area(b)
	if area > 0 {
		put(c, beltArea, area, ofArea)
	}
	if b.stress > 0 {
		if area == 0 {
			c.need(b.thickness > 0 || c.out.Type == Round || c.out.Type == Rope, column.BeltThickness)
			c.need(c.width > 0 || c.power > 0 && (c.out.Type == Flat || c.out.Type == Pulley), column.BeltWidth)
			return 0, false
		}
		lower(float64(b.stress)*float64(area), "{σ} × {A} × {η}")
	}
	if b.perWidth > 0 {
		if !c.need(c.width > 0, column.BeltWidth) {
			return 0, false
		}
		lower(float64(b.perWidth)*float64(c.width), "{w} × {b} × {η}")
	}
	if limit > 0 {
		put(c, value.AllowableTension, limit, h)
	}
	return limit, true
}

func (c *calc) bandMass(b *band) (unit.MassPerLength, how) {
	if b.mass > 0 {
		return b.mass, either(c.in.BeltMass.given, asGiven, table("v_sections", "for this section"))
	}
	area, _ := c.area(b)
	if area == 0 || b.density == 0 {
		c.flag(Assumed, column.BeltMass, "The belt's mass is not known, so its centrifugal tension is left out.")
	}
	return unit.MassPerLength(float64(b.density) * float64(area)), is("{ρ} × {A}")
}
