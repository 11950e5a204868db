package design

import (
	"cmp"
	"strings"

	"beltcalc/design/unit"
	"beltcalc/design/value"
)

// counted names so many of the drive's belts: "3 × B112", "2 ropes".
func (c *calc) counted(n int) string {
	switch {
	case c.section != nil:
		return times(n, cmp.Or(c.belt, c.section.Name))
	case c.out.Type == Rope:
		return plural(n, "rope")
	}
	return plural(n, "belt")
}

// flatBelt describes a flat or round belt as it would be ordered.
func (c *calc) flatBelt() string {
	words := []string{cmp.Or(c.belt, [...]string{"flat belt", "round belt"}[count(c.out.Type == Round)])}
	if c.width > 0 {
		words = append(words, c.length(c.width)+[...]string{" wide", " round"}[count(c.out.Type == Round)])
	}
	if cut, ok := c.out.Values.Number(value.CutLength); ok {
		words = append(words, "cut to "+c.length(unit.Length(cut)))
	} else if c.width > 0 && c.layout.Length > 0 {
		words = append(words, c.length(c.layout.Length)+" long")
	}
	return strings.Join(words, ", ")
}

// nameFlatBelt sends the belt to the store's list, if its make and width are sure.
func (c *calc) nameFlatBelt() {
	if c.belt != "" && c.width > 0 && !c.unsure && c.out.Type != Pulley {
		c.out.Part = Part{c.flatBelt(), c.belts}
	}
}

// specify puts the drive in one line.
func (c *calc) specify() {
	if c.out.Type == Pulley {
		c.out.Specification = c.pulleySpecification()
		return
	}
	var belt string
	noun := "pulleys"
	switch {
	case c.out.Mode == Design && c.status() == Fail:
		return
	case c.grooved():
		_, counted := c.out.Values.Number(value.Belts)
		if belt, noun = c.belt, "sheaves"; counted && !c.uncounted {
			belt = c.counted(c.belts)
		}
	case c.belts > 1:
		belt = times(c.belts, c.flatBelt())
	case c.belt != "" || c.width > 0:
		belt = c.flatBelt()
	}
	words := belt
	if c.d1 > 0 && c.d2 > 0 {
		if !c.grooved() && strings.Contains(belt, ",") {
			words += ","
		}
		if belt != "" {
			words += " on "
		}
		words += c.length(c.d1) + " and " + c.length(c.d2) + " " + noun
		if c.layout.Centers > 0 {
			words += ", " + c.length(c.layout.Centers) + " centres"
		}
	}
	if words != "" && c.in.Arrangement != Open {
		words += ", " + c.in.Arrangement.String()
	}
	c.out.Specification = words
}

func (c *calc) pulleySpecification() string {
	face, known := c.out.Driver.Number(value.Face)
	if !known {
		return ""
	}
	web := "a solid web"
	if arms, _ := c.out.Driver.Number(value.Arms); arms > 0 {
		web = plural(int(arms), "arm")
	}
	return "cast-iron pulley of " + c.length(c.d1) + ", " + c.length(unit.Length(face)) + " face, " + web + ", for a belt " + c.length(c.width) + " wide"
}
