package design

import (
	"fmt"

	"beltcalc/catalogs"
	"beltcalc/design/column"
	"beltcalc/design/unit"
	"beltcalc/design/value"
)

// setting is the diameter at which a belt runs in a stated pulley; zero if unknown.
type setting struct {
	diameter unit.Length
	pitch    catalogs.PitchRange // of a variable-pitch sheave
	assumed  bool
}

func (c *calc) setting(w *Wheel, s *catalogs.Section) setting {
	plain := ""
	if s != nil {
		plain = s.Plain
	}
	d := w.Diameter.value
	switch {
	case w.Series == VariablePitch:
		pitch := catalogs.PitchRange{Min: w.Min, Max: w.Max, Confirmed: true}
		if w.Number > 0 {
			pitch, _ = c.cat.VariablePitch(w.Number, plain)
		}
		return setting{(pitch.Min + pitch.Max) / 2, pitch, pitch.Max > 0}
	case d > 0 && plain == "A" && (w.Series == SeriesB || w.Series == SeriesB5V):
		d -= 0.4 * unit.Inch
	case d > 0 && plain == "5V" && w.Series == SeriesB5V:
		d += 0.1 * unit.Inch
	}
	return setting{diameter: d}
}

// settings gives both ends. A variable pitch is set for the driven speed if it can be.
func (c *calc) settings(s *catalogs.Section) (driver, driven setting) {
	driver, driven = c.setting(&c.in.DriverPulley, s), c.setting(&c.in.DrivenPulley, s)
	adjust := func(s *setting, exact unit.Length) {
		s.diameter, s.assumed = min(max(exact, s.pitch.Min), s.pitch.Max), false
	}
	switch {
	case c.ratio == 0 || driver.diameter == 0 || driven.diameter == 0:
	case driver.assumed:
		adjust(&driver, c.mate(0, driven.diameter))
	case driven.assumed:
		adjust(&driven, c.mate(driver.diameter, 0))
	}
	return driver, driven
}

// statedDiameters takes the diameters that the row gives, outright or by part number.
func (c *calc) statedDiameters() {
	driver, driven := c.settings(c.section)
	settings, values := [2]setting{driver, driven}, [2]*value.Value{value.DriverDiameter, value.DrivenDiameter}
	for i, e := range c.ends() {
		s, h := settings[i], asGiven
		switch {
		case s.diameter == 0 && e.wheel.Series == VariablePitch && c.section != nil:
			c.flag(UnconfirmedTable, e.column, fmt.Sprintf("The tables do not give the range of %s with %s belts. Enter the diameter to which it is set.",
				e.wheel.Part, c.section.Name))
		case s.assumed:
			h = rule("the middle of the variable-pitch range")
			c.midSetting, c.largest = e.column, s.pitch.Max
			c.flag(Assumed, e.column, fmt.Sprintf("The variable-pitch sheave is taken at mid-setting, %s of %s to %s.",
				c.length(s.diameter), c.length(s.pitch.Min), c.length(s.pitch.Max)))
		case s.pitch.Max > 0:
			h = rule("the variable-pitch setting nearest to the driven speed")
		case e.wheel.Part != "":
			h = rule("from the part number, for this belt")
		}
		if s.diameter == 0 {
			continue
		}
		if e.wheel.Number > 0 {
			h.table = "sheave_variable_pitch"
			if !s.pitch.Confirmed {
				c.flag(UnconfirmedTable, e.column, "The range of "+e.wheel.Part+" is not confirmed by a maker's table.")
			}
		}
		*e.diameter = put(c, values[i], s.diameter, h)
	}
}

// takes reports whether a sheave's grooves take a section.
func (c *calc) takes(w *Wheel, s *catalogs.Section) bool {
	switch w.Series {
	case SeriesA:
		return s.Plain == "A"
	case SeriesB:
		return s.Plain == "A" || s.Plain == "B"
	case SeriesSection:
		own := c.cat.Section(w.Section)
		return own != nil && own.Groove == s.Groove
	case SeriesB5V, VariablePitch:
		return s.Plain == "A" || s.Plain == "B" || s.Plain == "5V" || w.Min > 0
	}
	return true
}

// grooves is the fewest that the part numbers give, or zero.
func (c *calc) grooves() int {
	a, b := c.in.DriverPulley.Grooves, c.in.DrivenPulley.Grooves
	return min(a.Or(b.value), b.Or(a.value))
}

// running is how many of the belts have a groove to run in.
func (c *calc) running() int {
	if grooves := c.grooves(); grooves > 0 {
		return min(c.belts, grooves)
	}
	return c.belts
}

func (c *calc) checkSheaves() {
	for _, e := range c.ends() {
		if c.section != nil && !c.takes(e.wheel, c.section) {
			c.flag(SheaveMismatch, e.column, fmt.Sprintf("The grooves of %s do not take %s belts. Check both numbers on the machine.", e.wheel.Part, c.section.Name))
		}
		if grooves := e.wheel.Grooves; grooves.given && c.belts > grooves.value {
			c.flag(SheaveMismatch, e.column, fmt.Sprintf("%s has %s, too few for %d belts. Check the count and the part number.",
				e.wheel.Part, plural(grooves.value, "groove"), c.belts))
		}
	}
}

// face is the width of a sheave: (z − 1) × pitch + 2 × edge.
func face(g *catalogs.Groove, grooves int) unit.Length {
	return unit.Length(grooves-1)*g.Pitch + 2*g.Edge
}

var (
	groovePitch = term("Groove pitch", "e", unit.OfLength)
	grooveEdge  = term("Edge distance", "fe", unit.OfLength)
	aboveDatum  = term("Height above datum", "hd", unit.OfLength)
)

func (c *calc) sheave(e end) {
	if c.section == nil {
		return
	}
	g, fromTable := c.section.Groove, table(c.section.Groove.Table, "for this section")
	if grooves := e.wheel.Grooves.Or(c.belts); grooves > 0 && !c.uncounted {
		put(c, value.Grooves, grooves, either(e.wheel.Grooves.given, rule("from the part number"), rule("one for each belt")))
		put(c, groovePitch, g.Pitch, fromTable)
		put(c, grooveEdge, g.Edge, fromTable)
		put(c, value.Face, face(g, grooves), is("({zg} − 1) × {e} + 2 × {fe}"))
	}
	if angle, ok := g.Angle(*e.diameter); ok {
		put(c, value.GrooveAngle, angle, table(g.Table, "at {Dp}"))
	}
	// A variable pitch moves the belt, not the rim.
	if e.wheel.Series != VariablePitch {
		put(c, aboveDatum, g.AboveDatum, fromTable)
		put(c, value.OutsideDiameter, *e.diameter+2*g.AboveDatum, is("{Dp} + 2 × {hd}"))
	}
}

// checkMotorSheave notes an installed sheave that loads the motor's bearings.
func (c *calc) checkMotorSheave() {
	if c.power == 0 || c.n1 == 0 || c.d1 == 0 || !c.in.Driver.motor() {
		return
	}
	least := c.cat.MotorMinSheave(c.power, c.n1)
	if outside := c.d1 + 2*c.section.Groove.AboveDatum; !unit.AtMost(0.9*least, outside) {
		c.flag(MotorSheave, column.DriverDiameter, fmt.Sprintf("The motor's sheave is about %s outside; its bearings are made for %s or more.",
			c.length(outside), c.length(least)))
	}
}
