package design

import (
	"cmp"
	"math"
	"slices"

	"beltcalc/catalogs"
	"beltcalc/design/column"
	"beltcalc/design/internal/rma"
	"beltcalc/design/unit"
	"beltcalc/design/value"
)

// fewBelts is the most that a design takes before it prefers larger sheaves.
const fewBelts = 6

// designSections are those tried when the row names none.
var designSections = [...][]string{
	unit.Metric: {"SPZ", "SPA", "SPB", "SPC"},
	unit.US:     {"A", "B", "C", "D", "AX", "BX", "CX", "3VX", "5VX", "8V"},
}

// candidate is one drive that carries the duty.
type candidate struct {
	section    *catalogs.Section
	d1, d2     unit.Length
	warnings   int
	belts      int
	bulk       float64 // face × (d + D)
	speedError float64
}

// compareLoosely treats figures that differ only by rounding as equal.
func compareLoosely[T ~float64](a, b T) int {
	return count(!unit.AtMost(a, b)) - count(!unit.AtMost(b, a))
}

func (a *candidate) better(b *candidate) bool {
	cogged := func(c *candidate) int { return count(c.section.Name != c.section.Plain) }
	return b.section == nil || cmp.Or(
		a.warnings-b.warnings, count(a.belts > fewBelts)-count(b.belts > fewBelts), compareLoosely(a.bulk, b.bulk),
		a.belts-b.belts, cogged(a)-cogged(b), compareLoosely(1+a.speedError, 1+b.speedError), compareLoosely(min(a.d1, a.d2), min(b.d1, b.d2)),
	) < 0
}

// search looks through sections and stock sheaves for the best drive.
type search struct {
	*calc
	dutyFactor float64     // the service factor before any speeding up
	motorLeast unit.Length // the least sheave for the motor's bearings
	offStock   bool        // one sheave may be made to order
	best       candidate
}

// needDesignInputs names what a search lacks.
func (c *calc) needDesignInputs() bool {
	if !c.in.DriverPulley.stated() || !c.in.DrivenPulley.stated() {
		return c.needTarget()
	}
	power := c.need(c.power > 0, column.Power)
	return c.need(c.n1 > 0 || c.n2 > 0 || c.in.BeltSpeed.given, column.DriverSpeed) && power
}

// searchV chooses the section and the sheaves, and reports whether any will do.
func (c *calc) searchV() bool {
	s := search{calc: c, dutyFactor: c.in.ServiceFactor.Or(c.unclassedFactor())}
	if class, _ := c.load(); class > 0 && !c.in.ServiceFactor.given {
		c.classed, s.dutyFactor = true, c.vDutyFactor(class)
	}
	if c.in.Driver.motor() && !c.in.DriverPulley.stated() {
		s.motorLeast = c.cat.MotorMinSheave(c.power, c.n1)
	}
	sections := c.sectionsToTry()
	for _, s.offStock = range [...]bool{false, true} {
		for _, section := range sections {
			s.trySection(section)
		}
		if s.best.section != nil {
			c.adopt(s.best, s.offStock)
			return true
		}
	}
	// With the sheaves and section all stated, the ordinary path says what is wrong.
	c.statedDiameters()
	if c.section != nil && c.d1 > 0 && c.d2 > 0 {
		return true
	}
	c.actualSpeeds()
	c.duty()
	for _, e := range c.ends() {
		if !c.need(*e.diameter > 0 || !e.wheel.stated() || c.section == nil && c.setting(e.wheel, c.cat.Section("B")).diameter > 0, e.column) {
			return false
		}
	}
	if c.d1 == 0 || c.d2 == 0 || c.sortDiameters() {
		c.flag(NoStandardBelt, column.Power, "No stock V-belt drive carries "+c.format(unit.OfPower, float64(c.designPower()))+
			" at these speeds with what the row states. Leave the sheaves, the section or the centres open, or use two stages.")
	}
	return false
}

// sectionsToTry are the named one, or the usual ones that the row's sheaves take.
func (c *calc) sectionsToTry() []*catalogs.Section {
	if c.section != nil {
		return []*catalogs.Section{c.section}
	}
	for _, names := range [...][]string{designSections[c.in.Units], designSections[1-c.in.Units], nil} {
		sections := make([]*catalogs.Section, 0, len(names))
		for _, s := range c.sections {
			if (names == nil || slices.Contains(names, s.Name)) && c.takes(&c.in.DriverPulley, s) && c.takes(&c.in.DrivenPulley, s) {
				sections = append(sections, s)
			}
		}
		if len(sections) > 0 {
			return sections
		}
	}
	return nil
}

// stockSheaves are those in which a section is sold where the row's units are used.
func (c *calc) stockSheaves(s *catalogs.Section) (catalogs.Sizes, unit.System) {
	if len(s.InchSheaves) > 0 && (c.in.Units == unit.US || s.Family == catalogs.Narrow) {
		return s.InchSheaves, unit.US
	}
	return c.cat.MetricSheaves(), unit.Metric
}

func (s *search) trySection(section *catalogs.Section) {
	driver, driven := s.settings(section)
	open1, open2 := !s.in.DriverPulley.stated(), !s.in.DrivenPulley.stated()
	if len(section.Lengths) == 0 || !open1 && driver.diameter == 0 || !open2 && driven.diameter == 0 {
		return
	}
	longest := rma.LengthFactor(section, section.Lengths[len(section.Lengths)-1])
	switch {
	case !open1 && !open2:
		s.tryDrive(section, driver.diameter, driven.diameter, longest)
	case !open1 || !open2:
		s.tryMates(section, driver.diameter, driven.diameter, longest)
	default:
		stock, _ := s.stockSheaves(section)
		for _, small := range stock {
			if !unit.AtMost(section.MinSheave, small) {
				continue
			}
			if s.beaten(section, 1, small, small*unit.Length(max(s.ratio, 1/s.ratio)*s.grip()*0.96)) {
				break
			}
			if s.ratio*s.grip() >= 1 {
				s.tryMates(section, small, 0, longest)
			} else {
				s.tryMates(section, 0, small, longest)
			}
		}
	}
}

// tryMates tries each sheave that gives the speed with the one that is not zero.
func (s *search) tryMates(section *catalogs.Section, d1, d2 unit.Length, longest float64) {
	exact, driver := s.mate(d1, d2), d1 == 0
	stock, units := s.stockSheaves(section)
	if s.offStock {
		stock = catalogs.Sizes{s.rounded(exact, driver, nil, units)}
	}
	from, _ := slices.BinarySearch(stock, exact*0.96)
	for _, size := range stock[from:] {
		switch {
		case size > exact*1.04 || !column.DrivenDiameter.Holds(float64(size)):
			return
		case !unit.AtMost(speedError(size, exact, driver), designSpeedTolerance):
		case driver:
			s.tryDrive(section, size, d2, longest)
		default:
			s.tryDrive(section, d1, size, longest)
		}
	}
}

func bulk(section *catalogs.Section, belts int, small, large unit.Length) float64 {
	return float64(face(section.Groove, belts) * (small + large))
}

// beaten reports that a drive with at least so many belts cannot be the best.
func (s *search) beaten(section *catalogs.Section, belts int, small, large unit.Length) bool {
	best := &s.best
	return best.section != nil && best.warnings == 0 && best.belts <= fewBelts &&
		(belts > fewBelts || !unit.AtMost(bulk(section, belts, small, large), best.bulk))
}

// tryDrive rates one pair of sheaves. longest is the greatest length factor,
// which bounds the rating before the costly geometry is worked.
func (s *search) tryDrive(section *catalogs.Section, d1, d2 unit.Length, longest float64) {
	underMotor := !unit.AtMost(s.motorLeast, d1)
	if underMotor && !s.in.DrivenPulley.stated() {
		return
	}
	small, large, ratio := min(d1, d2), max(d1, d2), float64(d2/d1)/s.grip()
	n1 := cmp.Or(s.n1, s.n2*unit.Rotation(ratio), unit.Rotation(float64(s.in.BeltSpeed.value)/(math.Pi*float64(d1))))
	n := n1
	if d2 < d1 {
		n = n1 / unit.Rotation(ratio)
	}
	design := s.power * unit.Power(s.dutyFactor*s.nd)
	if s.classed {
		design *= unit.Power(s.cat.SpeedUpFactor(1 / ratio))
	}
	basic := rma.Basic(section, small, n)
	rating := basic + rma.Addition(section, section.AdditionFraction(float64(large/small)), n)
	mostArc := 1 + 0.25*float64(count(s.wrapOr(0) > 0))
	if basic <= 0 || s.beaten(section, beltsFor(float64(design/rating)/(longest*mostArc)), small, large) {
		return
	}
	b, stocked := s.nearestBelt(section, small, large)
	if !stocked {
		return
	}
	wrap := s.wrapOr(b.layout.Wrap)
	rating *= unit.Power(rma.ArcFactor(wrap) * rma.LengthFactor(section, b.layout.Length))
	belts := beltsFor(float64(design / rating))
	if rating <= 0 || belts > cmp.Or(s.grooves(), mostBelts) {
		return
	}
	v := s.in.BeltSpeed.Or(unit.Speed(math.Pi * float64(d1) * float64(n1)))
	warnings := count(tooSmall(small, section.MinSheave)) + count(!unit.AtMost(v, min(section.MaxSpeed, castIronSpeed))) +
		count(!unit.AtMost(2*float64(v)/float64(b.layout.Length), section.MaxFlex)) + count(!unit.AtMost(leastVWrap, wrap)) +
		count(belts > manyBelts) + count(s.misfits(b)) + count(!unit.AtMost(max(ratio, 1/ratio), s.cat.VLimits().MaxRatio))
	// A sheave under the motor's minimum is only a note, so it weighs less.
	found := candidate{section, d1, d2, 2*warnings + count(underMotor), belts, bulk(section, belts, small, large), off(cmp.Or(s.ratio, ratio), ratio)}
	if found.better(&s.best) {
		s.best = found
	}
}

func (c *calc) adopt(best candidate, offStock bool) {
	c.section = best.section
	c.statedDiameters()
	_, units := c.stockSheaves(c.section)
	h := table([...]string{unit.Metric: "v_sheave_diameters_mm", unit.US: "v_sheave_diameters_in"}[units],
		"the most compact drive with the fewest warnings and the speed within 3%")
	if c.d1 == 0 {
		c.d1 = put(c, value.DriverDiameter, best.d1, h)
	}
	if c.d2 == 0 {
		c.d2 = put(c, value.DrivenDiameter, best.d2, h)
	}
	if offStock {
		c.flag(Unusual, column.DrivenDiameter, "No pair of stock sheaves gives this speed within 3%, so one of these must be made to order.")
	}
}
