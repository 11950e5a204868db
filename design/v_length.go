package design

import (
	"fmt"
	"slices"

	"beltcalc/catalogs"
	"beltcalc/design/column"
	"beltcalc/design/internal/geometry"
	"beltcalc/design/unit"
	"beltcalc/design/value"
)

const (
	installedLengthTolerance = 0.05
	chosenLengthTolerance    = 0.10
)

var (
	aimedCenters = term("Centre distance aimed at", "C", unit.OfLength)
	aimedLength  = term("Length at that distance", "La", unit.OfLength)
)

// stockBelt is a stock length laid on two sheaves.
type stockBelt struct {
	number int
	layout geometry.Layout
	wanted unit.Length // the length at the distance aimed at
}

// nearestBelt finds the stock belt nearest to the length aimed at that keeps
// the centres within the row's range or bound.
func (c *calc) nearestBelt(s *catalogs.Section, small, large unit.Length) (stockBelt, bool) {
	centers, aim := c.in.Centers, c.aimCenters(small, large)
	if unit.AtMost(aim, geometry.Touching(small, large)) {
		return stockBelt{}, false
	}
	wanted := geometry.Open(small, large, aim).Length
	above, _ := slices.BinarySearch(s.Lengths, wanted)
	order := [2]int{above, above - 1}
	if above > 0 && above < len(s.Lengths) && s.Lengths.Nearest(wanted) < s.Lengths[above] {
		order = [2]int{above - 1, above}
	}
	for _, i := range order {
		if i < 0 || i >= len(s.Lengths) {
			continue
		}
		l, fits := geometry.OpenOfLength(small, large, s.Lengths[i])
		if fits && (centers.exact() || off(centers.clamp(l.Centers), l.Centers) < 1e-9) {
			return stockBelt{s.Numbers[i], l, wanted}, true
		}
	}
	return stockBelt{}, false
}

func (c *calc) misfits(b stockBelt) bool {
	return c.in.Centers.exact() && !unit.AtMost(off(b.layout.Length, b.wanted), chosenLengthTolerance)
}

// layVBelt lays the installed belt or chooses a stock one, as far as the row
// allows, and works the centres back from it.
func (c *calc) layVBelt() {
	s, stated := c.section, c.in.Centers.stated()
	c.topic("Geometry")
	if s != nil {
		c.belt = s.Name
		c.say(value.Section, s.Name, givenOr(c.in.Belt.Kind == VBelt, "as chosen"))
	}
	if n := c.in.Belt.Number; n.given && s != nil {
		c.useVBelt(n.value, asGiven)
	}
	switch {
	case s == nil && !stated:
		c.statedWrap()
	case s == nil || c.d1 == 0 || c.d2 == 0:
		c.layByCenters()
	case c.size > 0:
		c.layInstalled()
	case c.out.Mode == Check && c.out.Method == Catalog:
		c.layUnnumbered()
	case c.sortDiameters():
		c.layStock()
	}
}

func (c *calc) useVBelt(number float64, h how) {
	c.size, c.belt = number, beltName(c.section.Name, number)
	c.say(value.Belt, c.belt, h)
	lengths := [...]how{
		catalogs.Classical: table("v_sections", "the inside length, with this section's allowance to the datum line"),
		catalogs.Wedge:     rule("the belt's number, in mm"),
		catalogs.Narrow:    rule("the belt's number, in tenths of an inch"),
	}
	put(c, value.BeltLength, c.section.Length(number), lengths[c.section.Family])
}

func (c *calc) layFromBelt(l geometry.Layout) {
	put(c, value.CenterDistance, l.Centers, rule("the distance at which a belt of {L} fits sheaves of {d} and {D}"))
	c.lay(l, true)
	c.statedWrap()
}

func (c *calc) layInstalled() {
	if !c.sortDiameters() {
		return
	}
	length := c.section.Length(c.size)
	l, fits := geometry.OpenOfLength(c.small(), c.large(), length)
	if !fits {
		c.flag(ImpossibleGeometry, column.Belt, fmt.Sprintf("%s is %s long, too short to go round sheaves of %s and %s. Check the belt's number and both sheaves.",
			c.belt, c.length(length), c.length(c.d1), c.length(c.d2)))
		return
	}
	c.layFromBelt(l)
	if stated := c.in.Centers.clamp(l.Centers); stated != l.Centers {
		if wanted := geometry.Open(c.small(), c.large(), stated).Length; !unit.AtMost(off(length, wanted), installedLengthTolerance) {
			c.flag(LengthMismatch, column.CenterDistance, fmt.Sprintf("%s puts these sheaves %s apart, but the list says %s. The belt was taken as right; check it, the sheaves and the centres.",
				c.belt, c.length(l.Centers), c.length(stated)))
		}
	}
}

// layUnnumbered serves installed belts of which only the section is known.
func (c *calc) layUnnumbered() {
	c.unsure = true
	b, stocked := c.nearestBelt(c.section, c.small(), c.large())
	if !stocked || !c.in.Centers.stated() || off(b.layout.Length, b.wanted) > installedLengthTolerance {
		c.layByCenters()
		return
	}
	c.sortDiameters()
	c.useVBelt(float64(b.number), table("v_lengths", "the stock length nearest to the centres given"))
	c.flag(Assumed, column.Belt, "The belt is taken as "+c.belt+", the stock length nearest to these centres. Read its number on the machine before ordering.")
	c.layFromBelt(b.layout)
}

func (c *calc) layStock() {
	centers := c.in.Centers
	b, stocked := c.nearestBelt(c.section, c.small(), c.large())
	if !stocked {
		c.flag(NoStandardBelt, column.CenterDistance, fmt.Sprintf("No stock %s belt fits sheaves of %s and %s at the centres asked for. Allow other centres or another section.",
			c.section.Name, c.length(c.d1), c.length(c.d2)))
		return
	}
	aim := put(c, aimedCenters, c.aimCenters(c.small(), c.large()),
		either(centers.stated(), givenOr(centers.exact(), "within the range given"), is("max({D}, ({D} + 3 × {d}) / 2)")))
	put(c, aimedLength, b.wanted, rule("the exact length of an open belt"))
	c.useVBelt(float64(b.number), table("v_lengths", "the stock length nearest to {La}"))
	c.layFromBelt(b.layout)
	if !centers.stated() {
		c.flag(Assumed, column.CenterDistance, "No centre distance is given, so the belt is chosen for about "+c.length(aim)+".")
	} else if c.misfits(b) {
		c.flag(LengthMismatch, column.CenterDistance, fmt.Sprintf("The nearest stock belt, %s, needs centres of %s in place of %s. Move the shafts or allow another section.",
			c.belt, c.length(b.layout.Centers), c.length(aim)))
	}
}

// nameVBelt sends the belts to the store's list, if both size and count are sure.
func (c *calc) nameVBelt() {
	if c.size > 0 && c.belts > 0 && !c.unsure && !c.uncounted {
		c.out.Part = vPart(c.belt, c.belts, c.in.Belt.Ribs)
	}
}
