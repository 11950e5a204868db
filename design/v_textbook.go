package design

import (
	"fmt"
	"math"

	"beltcalc/catalogs"
	"beltcalc/design/column"
	"beltcalc/design/unit"
	"beltcalc/design/value"
)

const (
	mostPasses = 1e9 // beyond this the textbook's life formula does not hold
	shortLife  = 1000 * unit.Hour
)

var (
	centrifugalConstant = term("Centrifugal constant", "Kc", unit.OfForce)
	bendingConstant     = term("Bending constant", "Kb", unit.OfTorque)
	durability          = term("Durability constant", "K", unit.OfForce)
	lifeExponent        = term("Life exponent", "k", unit.OfNumber)
	peakSmall           = term("Peak tension on the small sheave", "T1", unit.OfForce)
	peakLarge           = term("Peak tension on the large sheave", "T2", unit.OfForce)
	textbookRating      = term("Textbook rating per belt", "Pk", unit.OfPower)
)

// vByTextbook follows Shigley, section 17-3, for sections A to E.
func (c *calc) vByTextbook() {
	c.exactSpeeds()
	c.duty()
	c.need(c.power > 0, column.Power)
	pulleys := c.needDiameters()
	known := c.needSpeed() && pulleys
	if c.section == nil && known && c.power > 0 {
		c.section = c.chooseTextbookSection()
	}
	c.layVBelt()
	c.topic("Rating")
	var perBelt unit.Power
	if c.section != nil && known && c.status() < Fail {
		perBelt = c.rateByTextbook()
	}
	if perBelt == 0 || !c.chooseBelts(perBelt) {
		c.statedBelts()
		c.nameVBelt()
		return
	}
	c.nameVBelt()
	c.checkSheaves()
	capacity := c.capacityOfBelts(perBelt)
	if c.power > 0 {
		c.judge(capacity)
		c.textbookLife(c.cat.TextbookSection(c.section.Name))
	}
}

// chooseTextbookSection takes the one that needs the fewest belts, of those
// that the sheave allows; those whose range holds the power come first.
func (c *calc) chooseTextbookSection() *catalogs.Section {
	sections := c.cat.TextbookSections()
	if !c.need(len(sections) > 0, column.Belt) {
		return nil
	}
	best, bestRank := sections[0], math.MaxInt
	for _, s := range sections {
		if tooSmall(c.small(), s.MinSheave) {
			continue
		}
		r := c.try(func(in *Requirement) { in.Belt, in.Belts = Belt{Kind: VBelt, Name: s.Name}, Optional[int]{} })
		belts, rated := r.Values.Number(value.Belts)
		inRange := unit.AtMost(s.MinPower, c.designPower()) && unit.AtMost(c.designPower(), s.MaxPower)
		if rank := int(belts) + (mostBelts+1)*count(!inRange); rated && rank < bestRank {
			best, bestRank = s, rank
		}
	}
	return c.cat.Section(best.Name)
}

// slope is (D − d)/C, or what it would be for a wrap that the row states.
func (c *calc) slope() float64 { return 2 * math.Cos(float64(min(c.layout.Wrap, math.Pi))/2) }

// rateByTextbook is the rating of one belt, or zero if the tables have none.
func (c *calc) rateByTextbook() unit.Power {
	s := c.cat.TextbookSection(c.section.Name)
	c.limitPulley(c.small(), s.MinSheave, "section "+s.Name)
	basic, rated := s.Rating(c.small(), c.v)
	arc, wrapped := s.ArcFactor(c.slope())
	long, listed := s.LengthFactor(math.Round(c.size))
	switch {
	case !rated || basic <= 0:
		c.flag(OutsideRating, c.smallEnd().column, fmt.Sprintf("The textbook does not rate %s belts on a sheave of %s at %s. Use a larger sheave, or enter catalog as the method.",
			s.Name, c.length(c.small()), c.speed(c.v)))
	case !wrapped:
		c.flag(OutsideRating, column.CenterDistance, "The textbook does not rate so small a wrap. Move the shafts apart.")
	case !listed:
		c.flag(OutsideRating, column.Belt, "The textbook has no length factor for "+c.belt+". Enter catalog as the method.")
	default:
		put(c, value.BasicRating, basic, table("v_textbook_ratings", "on {d} at {v}"))
		put(c, value.ArcFactor, arc, table("v_textbook_arc_factor", "at {θ}"))
		put(c, value.LengthFactor, long, table("v_textbook_length_factor", "by the belt's number"))
		return put(c, value.RatingPerBelt, basic*unit.Power(arc*long), is("{Pb} × {Kθ} × {KL}"))
	}
	return 0
}

func (c *calc) textbookLife(s *catalogs.TextbookSection) {
	c.topic("Forces")
	ofSection := table("v_life", "for this section")
	put(c, centrifugalConstant, s.Centrifugal, ofSection)
	speed := unit.Force(c.v / (1000 * unit.FootPerMinute))
	centrifugal := put(c, value.Centrifugal, s.Centrifugal*speed*speed, is("{Kc} × ({v} / (1000 ft/min))²"))
	tight := c.forcesAtSlip(c.designPower(), "{Pd} / ({z} × {v})", hold{c.vTensionRatio(), centrifugal})

	c.topic("Life")
	put(c, bendingConstant, s.Bending, ofSection)
	put(c, durability, s.Durability, ofSection)
	put(c, lifeExponent, s.Exponent, ofSection)
	small := put(c, peakSmall, tight+unit.Force(s.Bending/float64(c.small())), is("{F1} + {Kb} / {d}"))
	large := put(c, peakLarge, tight+unit.Force(s.Bending/float64(c.large())), is("{F1} + {Kb} / {D}"))
	damage := func(peak unit.Force) float64 { return math.Pow(float64(peak/s.Durability), s.Exponent) }
	passes := put(c, value.LifePasses, 1/(damage(small)+damage(large)), is("1 / (({T1} / {K})^{k} + ({T2} / {K})^{k})"))
	life := put(c, value.Life, unit.Duration(min(passes, mostPasses)*float64(c.layout.Length)/float64(c.v)), is("min({Np}, 1e9) × {L} / {v}"))
	if c.out.LifeCapped = passes > mostPasses; life < shortLife {
		c.flag(ShortLife, c.smallEnd().column, "The belts will last about "+c.format(unit.OfDuration, float64(life))+". Use a larger sheave or more belts.")
	}
}

// textbookSafetyFactor sets the old ratings beside today's, where they reach.
func (c *calc) textbookSafetyFactor() {
	s := c.cat.TextbookSection(c.section.Name)
	if s == nil || c.size == 0 {
		return
	}
	basic, rated := s.Rating(c.small(), c.v)
	arc, wrapped := s.ArcFactor(c.slope())
	long, listed := s.LengthFactor(math.Round(c.size))
	if rated && wrapped && listed && basic > 0 {
		perBelt := put(c, textbookRating, basic*unit.Power(arc*long), table("v_textbook_ratings", "with the textbook's arc and length factors; for comparison only"))
		put(c, value.TextbookSafetyFactor, float64(c.running())*float64(perBelt/c.power)/c.ks, is("{z} × {Pk} / ({P} × {Ks})"))
	}
}
