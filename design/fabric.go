package design

import (
	"fmt"
	"slices"
	"strconv"

	"beltcalc/catalogs"
	"beltcalc/design/column"
	"beltcalc/design/unit"
	"beltcalc/design/value"
)

// belting is one make of fabric belt in one number of plies.
type belting struct {
	*catalogs.Fabric
	ply *catalogs.Ply
}

func (b belting) widths() catalogs.Sizes { return b.Widths(b.ply.Count) }
func (b belting) strength() float64      { return b.Rating * float64(b.ply.Count) }
func (b belting) name() string           { return b.Name + " " + strconv.Itoa(b.ply.Count) + "-ply" }

// fabrics lists the makes that the row allows, weakest first.
func (c *calc) fabrics() []*catalogs.Fabric {
	all := c.cat.Fabrics()
	if c.in.Belt.Name == "" {
		if c.out.Method == Tension {
			return all[len(all)-1:]
		}
		return all
	}
	named := slices.DeleteFunc(all, func(f *catalogs.Fabric) bool { return f.Name != c.in.Belt.Name })
	if len(named) == 0 {
		c.flag(UnknownBelt, column.Belt, "The tables have no fabric belting called "+c.in.Belt.Name+".")
	}
	return named
}

// plies lists the numbers of plies that the row allows, fewest first.
func (c *calc) plies() []*catalogs.Ply {
	var made []string
	for _, p := range c.cat.Plies() {
		if c.in.Plies == Given(p.Count) {
			return []*catalogs.Ply{p}
		}
		made = append(made, strconv.Itoa(p.Count))
	}
	if c.in.Plies.given {
		c.flag(UnknownBelt, column.Plies, fmt.Sprintf("The tables have fabric belting of %s plies, not of %d.", list(made, " or "), c.in.Plies.value))
		return nil
	}
	return c.cat.Plies()
}

// smallestPulley is the one that bends the belt most, of those that are known.
func (c *calc) smallestPulley() unit.Length {
	if c.d1 == 0 || c.d2 == 0 {
		return c.large()
	}
	return c.small()
}

// sizeBelting chooses the plies of one make, given the width that each would
// need: the most that the pulley allows, then fewer while even the narrowest
// stock is over twice the need, then more while none is wide enough.
func (c *calc) sizeBelting(f *catalogs.Fabric, plies []*catalogs.Ply, need func(belting) unit.Length) (b belting, stocked bool) {
	var made []belting
	at := 0
	for _, p := range plies {
		if len(f.Widths(p.Count)) == 0 {
			continue
		}
		if least, ok := p.MinPulley(c.v); ok && unit.AtMost(least, c.smallestPulley()) {
			at = len(made)
		}
		made = append(made, belting{f, p})
	}
	if len(made) == 0 {
		return belting{f, plies[0]}, false
	}
	for at > 0 && !unit.AtMost(made[at].widths()[0], 2*need(made[at])) {
		at--
	}
	for _, b = range made[at:] {
		if _, ok := b.widths().AtLeast(need(b)); ok {
			return b, true
		}
	}
	return made[at], false
}

// beltingsOfWidth gives the weakest and the strongest belting that an installed
// belt can be: of those stocked in its width, or of all if none is.
func (c *calc) beltingsOfWidth(fabrics []*catalogs.Fabric, plies []*catalogs.Ply) (weakest, strongest belting) {
	var all, stocked []belting
	for _, f := range fabrics {
		for _, p := range plies {
			b := belting{f, p}
			if all = append(all, b); off(b.widths().Nearest(c.in.BeltWidth.value), c.in.BeltWidth.value) < 0.005 {
				stocked = append(stocked, b)
			}
		}
	}
	if len(stocked) > 0 {
		all = stocked
	}
	weakest, strongest = all[0], all[0]
	for _, b := range all {
		if b.strength() < weakest.strength() {
			weakest = b
		} else if b.strength() > strongest.strength() {
			strongest = b
		}
	}
	if c.unsure = weakest != strongest; c.unsure {
		c.flag(Assumed, column.Plies, "The belt is taken as "+weakest.name()+", the weakest of its width.")
	}
	return weakest, strongest
}

// useBelting records the choice, and checks that the pulley suits it.
func (c *calc) useBelting(b belting) {
	c.say(value.Belt, b.Name, either(c.in.Belt.Name != "", asGiven,
		either(c.out.Method == Tension, rule("the strongest make, since none is named"), rule("by the power and the widths in stock"))))
	h := table("fabric_min_pulley", "the most that the small pulley allows at {v}, then to suit the stock widths")
	if c.out.Mode == Check {
		h = table("fabric_widths", "the fewest stocked in this width")
	}
	put(c, value.Plies, b.ply.Count, either(c.in.Plies.given, asGiven, h))
	c.belt = b.name()
	if least, ok := b.ply.MinPulley(c.v); ok && c.smallestPulley() > 0 {
		c.limitPulley(c.smallestPulley(), least, strconv.Itoa(b.ply.Count)+"-ply belting")
	}
}

var deduction = term("Length deduction", "kc", unit.OfPercent)

func (c *calc) cutBelting(b belting) {
	if c.layout.Length > 0 {
		put(c, deduction, b.ply.Deduction, table("fabric_plies", "for {p} plies"))
		put(c, value.CutLength, c.layout.Length*unit.Length(1-b.ply.Deduction), is("{L} × (1 − {kc})"))
	}
}

// fabricRated reports whether fabric belting is rated at the belt's speed.
func (c *calc) fabricRated() bool {
	_, ok := c.cat.Plies()[0].MinPulley(c.v)
	if !ok {
		c.flag(OutsideRating, column.DriverDiameter, "Fabric belting is not rated at "+c.speed(c.v)+". Use smaller pulleys.")
	}
	return ok
}

// stockWidth takes the next stock width, and reports whether there is one.
func (c *calc) stockWidth(need unit.Length, stock catalogs.Sizes, name string) bool {
	width, ok := stock.AtLeast(need)
	if !ok {
		c.flagTooWide(need)
		return false
	}
	c.width = put(c, value.Width, width, table(name, "the next stock width"))
	return true
}

func (c *calc) flagTooWide(need unit.Length) {
	c.flag(NoStandardBelt, column.Belt, "This duty needs a belt "+c.length(need)+" wide, and none of this kind is stocked so wide. Use larger pulleys or a stronger belt.")
}
