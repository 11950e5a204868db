package design

import (
	"cmp"
	"math"
	"slices"

	"beltcalc/catalogs"
	"beltcalc/design/column"
	"beltcalc/design/internal/traction"
	"beltcalc/design/unit"
	"beltcalc/design/value"
)

var (
	allowablePerWidth   = term("Allowable tension per width", "w", unit.OfForcePerWidth)
	centrifugalPerWidth = term("Centrifugal tension per width", "wc", unit.OfForcePerWidth)
	thickness           = term("Thickness", "h", unit.OfLength)
	density             = term("Density", "ρ", unit.OfDensity)
)

// flatByTextbook follows Shigley, section 17-2, for leather, polyamide and urethane.
func (c *calc) flatByTextbook() {
	c.exactSpeeds()
	c.layByCenters()
	c.duty()
	c.statedWidth()
	c.need(c.power > 0, column.Power)
	kind := c.in.Belt.Kind
	named := c.need(kind != 0 || c.width == 0 || c.out.Type == Round, column.Belt)
	if pulleys := c.needDiameters(); !c.needSpeed() || !pulleys || !named || c.status() == Error || c.power == 0 && c.width == 0 {
		return
	}
	if kind == 0 {
		if kind = Polyamide; c.out.Type == Round {
			kind = Urethane
		}
		c.flag(Assumed, column.Belt, "No belt is named, so it is taken as "+[...]string{"polyamide.", "urethane."}[count(kind == Urethane)])
	}
	if kind == Urethane {
		c.rateUrethane()
	} else if best, weakest := c.chooseGrade(kind == Leather); best != nil {
		c.rateGrade(best, weakest)
	}
}

// strip is a grade of belt on this drive, per unit of width.
type strip struct {
	*catalogs.Grade
	cp, cv, friction       float64
	allowable, centrifugal unit.ForcePerWidth
	capacity               float64 // W per m; zero or less if it is not rated here
}

func (c *calc) strip(g *catalogs.Grade) *strip {
	s := &strip{Grade: g, friction: c.in.Friction.Or(g.Friction)}
	s.cp, _ = g.PulleyFactor(c.small())
	s.cv, _ = g.VelocityFactor(c.v)
	s.allowable = g.Allowable * unit.ForcePerWidth(s.cp*s.cv)
	s.centrifugal = unit.ForcePerWidth(traction.Centrifugal(unit.MassPerLength(float64(g.Density)*float64(g.Thickness)), c.v))
	s.capacity = float64(traction.Capacity(unit.Force(s.allowable), unit.Force(s.centrifugal), traction.Ratio(s.friction, c.layout.Wrap), c.v))
	return s
}

func (c *calc) widthFor(s *strip) unit.Length {
	return unit.Length(float64(c.designPower()) / (s.capacity * float64(c.belts)))
}

// inchWidth steps by ½ in up to 6 in, then by 1 in.
func inchWidth(need unit.Length) unit.Length {
	if unit.AtMost(need, 6*unit.Inch) {
		return roundUp(need, unit.Inch/2)
	}
	return roundUp(need, unit.Inch)
}

// grades lists those that agree with all that the row says, thinnest first.
func (c *calc) grades(leather bool) []*catalogs.Grade {
	in := &c.in
	return slices.DeleteFunc(c.cat.Grades(), func(g *catalogs.Grade) bool {
		if in.Belt.Name != "" {
			return g.Name != in.Belt.Name
		}
		return g.Leather != leather || leather && g.Plies() != in.Plies.Or(g.Plies()) || off(g.Thickness, in.BeltThickness.Or(g.Thickness)) > 0.1
	})
}

// chooseGrade gives the grade that makes the narrowest belt on this pulley,
// and the weakest that the pulley allows.
func (c *calc) chooseGrade(leather bool) (best, weakest *strip) {
	grades := c.grades(leather)
	if len(grades) == 0 {
		c.flag(UnknownBelt, column.Belt, "The textbook has no belt of this grade, thickness or number of plies. Correct them, or enter tension as the method.")
		return nil, nil
	}
	var allowed []*strip
	for _, g := range grades {
		if s := c.strip(g); s.capacity > 0 && !tooSmall(c.small(), g.MinPulley(c.in.BeltWidth.Or(inchWidth(c.widthFor(s))))) {
			allowed = append(allowed, s)
		}
	}
	if len(allowed) == 0 {
		allowed = append(allowed, c.strip(grades[0]))
	}
	byCapacity := func(a, b *strip) int { return cmp.Compare(a.capacity, b.capacity) }
	best, weakest = slices.MaxFunc(allowed, byCapacity), slices.MinFunc(allowed, byCapacity)
	if c.unsure = len(grades) > 1 && c.width > 0; c.unsure {
		c.flag(Assumed, column.Belt, "The grade is taken as "+best.Name+", the strongest that the pulley allows.")
	}
	return best, weakest
}

func (c *calc) rateGrade(s, weakest *strip) {
	c.say(value.Belt, s.Name, either(c.in.Belt.Name != "", asGiven, table("flat_materials", "the grade that gives the narrowest belt on this pulley")))
	c.belt, c.double = s.Name+" polyamide", s.Plies() == 2
	if s.Leather {
		c.belt = s.Name + " leather"
		put(c, value.Plies, s.Plies(), table("flat_materials", "for this grade"))
	}
	defer func() { c.limitPulley(c.small(), s.MinPulley(c.width), s.Name) }()
	switch {
	case s.cp == 0:
		c.flag(OutsideRating, c.smallEnd().column, s.Name+" is not rated on a pulley of "+c.length(c.small())+". Use a larger pulley or a thinner belt.")
		return
	case s.cv == 0:
		c.flag(OutsideRating, column.DriverSpeed, "Leather is not rated at "+c.speed(c.v)+". Use smaller pulleys or polyamide.")
		return
	}
	ofGrade := table("flat_materials", "for this grade")
	put(c, thickness, s.Thickness, ofGrade)
	put(c, density, s.Density, ofGrade)
	put(c, allowablePerWidth, s.Allowable, ofGrade)
	put(c, value.PulleyFactor, s.cp, table("flat_pulley_factor", "on a pulley of {d}"))
	put(c, value.VelocityFactor, s.cv, either(s.Leather, table("leather_velocity_factor", "at {v}"), rule("1 for all but leather")))
	put(c, centrifugalPerWidth, s.centrifugal, is("{ρ} × {h} × {v}²"))
	ratio := c.tensionRatio(s.friction, either(c.in.Friction.given, asGiven, ofGrade))
	if s.capacity <= 0 {
		c.flagSpunOut()
		return
	}
	pull := c.designPull()
	if c.power > 0 {
		need := put(c, value.WidthRequired, c.widthFor(s), is("{ΔF} × {R} / ({R} − 1) / ({w} × {Cp} × {Cv} − {wc})"))
		if c.width == 0 && float64(inchWidth(need)) > column.BeltWidth.Max {
			c.flagTooWide(need)
			return
		} else if c.width == 0 {
			c.width = put(c, value.Width, inchWidth(need), rule("the next ½ in up to 6 in, then the next inch"))
		}
	}
	allowable := put(c, value.AllowableTension, unit.Force(float64(c.width)*float64(s.allowable)), is("{b} × {w} × {Cp} × {Cv}"))
	mass := unit.MassPerLength(float64(s.Density) * float64(s.Thickness*c.width))
	c.setToAllowable(allowable, pull, mass, hold{ratio, c.centrifugal(mass, is("{ρ} × {h} × {b}"))}, weakest.capacity/s.capacity)
}

func (c *calc) designPull() unit.Force {
	if c.power == 0 {
		return 0
	}
	return put(c, pullPerBelt, traction.Pull(c.designPower(), c.belts, c.v), is("{Pd} / ({z} × {v})"))
}

// setToAllowable judges a belt tensioned as far as it may be. weakest is the
// share of its capacity that the weakest grade it could be would have.
func (c *calc) setToAllowable(allowable, pull unit.Force, mass unit.MassPerLength, h hold, weakest float64) {
	c.nameFlatBelt()
	capacity := put(c, value.Capacity, unit.Power(c.belts)*traction.Capacity(allowable, h.centrifugal, h.ratio, c.v),
		is("{z} × ({Fa} − {Fc}) × (1 − 1 / {R}) × {v}"))
	if c.power == 0 {
		return
	}
	if c.out.Mode == Design {
		weakest = 1
	}
	c.judgeEither(capacity, capacity*unit.Power(weakest), column.Belt)

	c.topic("Forces")
	put(c, value.Tight, allowable, rule("the belt is set to its allowable tension"))
	if unit.AtMost(allowable-pull, h.centrifugal) {
		return
	}
	slack := put(c, value.Slack, allowable-pull, is("{F1} − {ΔF}"))
	initial := c.forcesAtRest(allowable, slack, h.centrifugal)
	put(c, value.FrictionUsed, math.Log(float64((allowable-h.centrifugal)/(slack-h.centrifugal)))/float64(c.layout.Wrap),
		is("ln(({F1} − {Fc}) / ({F2} − {Fc})) / ({θ} × π / 180°)"))
	if centers := float64(c.layout.Centers); centers > 0 {
		put(c, value.Dip, float64(mass)*unit.Gravity*centers*centers/(8*float64(initial)), is("{m} × 9.80665 m/s² × {C}² / (8 × {Fi})"))
	}
}
