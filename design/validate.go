package design

import (
	"fmt"
	"slices"

	"beltcalc/catalogs"
	"beltcalc/design/column"
	"beltcalc/design/unit"
)

// validate refuses figures that no drive has. The reader has better words for
// most of them; this guards the Go programs that call the package directly.
func (c *calc) validate() {
	in := &c.in
	for _, f := range in.figures() {
		if si, given := f.si(); given && !f.column.Holds(si) {
			c.flag(BadValue, f.column, fmt.Sprintf("The %s must be from %s to %s.", f.column.Label,
				c.format(f.column.Kind, f.column.Min), c.format(f.column.Kind, f.column.Max)))
		} else if given {
			c.work.define(f.column.Symbol, f.column.Kind, si)
		}
	}
	if in.Centers.Min.given && in.Centers.Max.given && in.Centers.Min.value > in.Centers.Max.value {
		c.flag(BadValue, column.CenterDistance, "The range of centre distances ends before it starts.")
	}
	if n := in.Belt.Number; n.given && !(n.value >= 1 && n.value <= 1e5) {
		c.flag(UnknownBelt, column.Belt, "No V-belt has this number.")
	}
	if in.Load < 0 || in.Load > catalogs.HeavyShock || in.Arrangement > QuarterTurn || in.Method > Tension || in.Units > unit.US {
		c.flag(BadValue, nil, "The load, arrangement, method or system of units is not one of the choices.")
	}
	for _, e := range c.ends() {
		w := e.wheel
		if w.Series == VariablePitch && w.Number == 0 && !(w.Min <= w.Max && e.column.Holds(float64(w.Min)) && e.column.Holds(float64(w.Max))) ||
			w.Grooves.given && !column.Belts.Holds(float64(w.Grooves.value)) {
			c.flag(BadValue, e.column, "No sheave has this range of diameters or this number of grooves.")
		}
	}
}

// supported reports whether the type, belt and method go together.
func (c *calc) supported() bool {
	t, method, belt := c.out.Type, c.out.Method, c.in.Belt
	if belt.Kind == VBelt {
		c.section = c.cat.Section(belt.Name)
	}
	grooved := slices.IndexFunc([]*Wheel{&c.in.DriverPulley, &c.in.DrivenPulley}, func(w *Wheel) bool { return w.Series != 0 })
	switch {
	case grooved >= 0 && (t == Flat || t == Pulley) && belt.Kind != VBelt:
		c.flag(BadValue, c.ends()[grooved].column, "A flat belt needs a plain pulley, but this is a V-belt sheave or a range. Enter one diameter, or correct the type.")
	case belt.Kind == VBelt && c.section == nil:
		c.flag(UnknownBelt, column.Belt, "The tables have no V-belt section "+belt.Name+".")
	case belt.Kind == VBelt && t != V:
		c.flag(BadValue, column.Type, fmt.Sprintf("The type says %s, but %s is a V-belt section. Correct one of the two.", t, belt.Name))
	case t == V && method != Tension && belt.Kind != VBelt && belt.Kind != 0:
		c.flag(UnknownBelt, column.Belt, "The type says V-belt, but the belt is not a V-belt section such as B or SPB. Correct one of the two.")
	case t == V && c.in.Arrangement != Open:
		c.flag(Unsupported, column.Arrangement, fmt.Sprintf("beltcalc has no ratings for a %s V-belt. Ask the belt's maker, or use a flat belt.", c.in.Arrangement))
	case method == Tension:
		return true
	case t == Rope:
		c.flag(Unsupported, column.Method, "A rope is calculated by the tension method only. Leave the method blank.")
	case t == V && method == Textbook && c.section != nil && c.cat.TextbookSection(belt.Name) == nil:
		c.flag(Unsupported, column.Method, "The textbook rates plain A to E belts only. Enter catalog as the method for "+belt.Name+".")
	case t == V:
		return true
	case method == Catalog && (t == Round || belt.Kind != Fabric && belt.Kind != 0):
		c.flag(Unsupported, column.Method, "The catalog method rates V-belts and flat fabric belts only. Enter textbook or tension as the method.")
	case method == Textbook && (belt.Kind == Fabric || belt.Kind == OtherMaterial || t == Round && belt.Kind != Urethane && belt.Kind != 0):
		c.flag(Unsupported, column.Method, "The textbook rates flat leather and polyamide belts, and flat or round urethane ones. Enter tension as the method.")
	default:
		return true
	}
	return false
}
