package catalogs

import (
	"slices"

	"beltcalc/design/unit"
)

// TextbookSection is a classical section as Shigley rates it.
type TextbookSection struct {
	Name               string
	MinSheave          unit.Length
	MinPower, MaxPower unit.Power
	Bending            float64    // Kb, in N·m
	Centrifugal        unit.Force // Kc, at 1,000 ft/min
	Durability         unit.Force // K
	Exponent           float64    // b

	ratings      []ratingLine
	lengthFactor bands
	arcFactor    curve
}

// ratingLine is hp over ft/min for one sheave.
type ratingLine struct {
	inches float64
	andUp  bool
	hp     curve
	// overrun is set where the line reaches the table's last column.
	overrun bool
}

func (r ratingLine) at(fpm float64) (float64, bool) {
	if last := r.hp[len(r.hp)-1]; r.overrun && fpm > last.x && unit.AtMost(fpm, 1.05*last.x) {
		return last.y, true
	}
	return r.hp.at(fpm)
}

// Rating interpolates v_textbook_ratings in diameter and speed. Below the first
// speed it falls linearly to zero; up to 5% over the last it takes the last.
func (s *TextbookSection) Rating(small unit.Length, v unit.Speed) (unit.Power, bool) {
	d, fpm := float64(small/unit.Inch), float64(v/unit.FootPerMinute)
	for i, line := range s.ratings {
		if !unit.AtMost(d, line.inches) && (i < len(s.ratings)-1 || !line.andUp) {
			continue
		}
		hp, ok := line.at(fpm)
		if !unit.AtMost(line.inches, d) {
			if i == 0 {
				break
			}
			below := s.ratings[i-1]
			low, lowOK := below.at(fpm)
			hp, ok = low+(hp-low)*(d-below.inches)/(line.inches-below.inches), ok && lowOK
		}
		return unit.Power(hp) * unit.Horsepower, ok
	}
	return 0, false
}

// ArcFactor interpolates v_textbook_arc_factor by (D − d)/C.
func (s *TextbookSection) ArcFactor(slope float64) (float64, bool) { return s.arcFactor.at(slope) }

// LengthFactor looks up v_textbook_length_factor by the belt's number.
func (s *TextbookSection) LengthFactor(number float64) (float64, bool) {
	return s.lengthFactor.at(number)
}

func (c *Catalog) loadTextbook(l *loader) {
	type arcRow struct {
		Slope  amount   `csv:"dia_difference_over_center_distance"`
		Factor positive `csv:"k1_vv"`
	}
	var arc curve
	for _, r := range read[arcRow](l, "v_textbook_arc_factor", 1).sorted(func(r arcRow) float64 { return float64(r.Slope) }) {
		arc = append(arc, point{float64(r.Slope), float64(r.Factor)})
	}
	type lifeRow struct {
		Section     code     `csv:"section"`
		Bending     positive `csv:"kb_lbf_in"`
		Centrifugal positive `csv:"kc_lbf_at_1000fpm"`
		Durability  positive `csv:"k_lbf"`
		Exponent    positive `csv:"b"`
	}
	lives := read[lifeRow](l, "v_life", 1)
	ratings, lengthFactors := loadTextbookRatings(l), loadLengthFactors(l)
	type row struct {
		Section   code     `csv:"section"`
		MinSheave positive `csv:"min_sheave_in"`
		MinPower  amount   `csv:"power_min_hp"`
		MaxPower  optional `csv:"power_max_hp"`
	}
	for _, r := range read[row](l, "v_textbook_sections", 1).
		require("this section needs rows in v_textbook_ratings.csv and v_textbook_length_factor.csv",
			func(r row) bool { return ratings[r.Section] != nil && lengthFactors[r.Section] != nil }).
		sorted(func(r row) float64 { return float64(r.MinSheave) }) {
		life, ok := first(lives.rows, func(life lifeRow) bool { return life.Section == r.Section })
		if !ok {
			lives.fail(0, "section %s has no row", r.Section)
		}
		if c.Section(string(r.Section)) == nil {
			continue // a plant may drop a section that it does not use
		}
		c.textbook = append(c.textbook, &TextbookSection{
			string(r.Section), inches(r.MinSheave), unit.Power(r.MinPower) * unit.Horsepower, unit.Power(r.MaxPower.limit()) * unit.Horsepower,
			float64(life.Bending) * float64(unit.PoundForce) * float64(unit.Inch), unit.Force(life.Centrifugal) * unit.PoundForce,
			unit.Force(life.Durability) * unit.PoundForce, float64(life.Exponent), ratings[r.Section], lengthFactors[r.Section], arc,
		})
	}
}

func loadTextbookRatings(l *loader) map[code][]ratingLine {
	type row struct {
		Section  code     `csv:"section"`
		Diameter positive `csv:"sheave_pitch_dia_in"`
		Speed    positive `csv:"belt_speed_fpm"`
		AndUp    yesNo    `csv:"and_up"`
		Rating   optional `csv:"rating_hp"`
	}
	t := read[row](l, "v_textbook_ratings", 3)
	t.rows = t.sorted(func(r row) float64 { return float64(r.Speed) })
	all := map[code][]ratingLine{}
	for _, r := range t.sorted(func(r row) float64 { return float64(r.Diameter) }) {
		lines := all[r.Section]
		if len(lines) == 0 || lines[len(lines)-1].inches != float64(r.Diameter) {
			lines = append(lines, ratingLine{float64(r.Diameter), bool(r.AndUp), curve{{0, 0}}, true})
		}
		line := &lines[len(lines)-1]
		if line.overrun = line.overrun && r.Rating > 0; line.overrun {
			line.hp = append(line.hp, point{float64(r.Speed), float64(r.Rating)})
		}
		all[r.Section] = lines
	}
	return all
}

func loadLengthFactors(l *loader) map[code]bands {
	type row struct {
		Section code     `csv:"section"`
		From    optional `csv:"nominal_length_from_in"`
		To      optional `csv:"nominal_length_to_in"`
		Factor  positive `csv:"k2"`
	}
	all := map[code]bands{}
	for _, r := range read[row](l, "v_textbook_length_factor", 2).
		require("the band ends before it starts", func(r row) bool { return float64(r.From) <= r.To.limit() }).
		sorted(func(r row) float64 { return float64(r.From) }) {
		all[r.Section] = append(all[r.Section], band{float64(r.From), r.To.limit(), float64(r.Factor)})
	}
	return all
}

// TextbookSections lists the sections that the textbook rates, smallest first.
func (c *Catalog) TextbookSections() []*TextbookSection { return slices.Clone(c.textbook) }

// TextbookSection finds one of them by name, or returns nil.
func (c *Catalog) TextbookSection(name string) *TextbookSection {
	s, _ := first(c.textbook, func(s *TextbookSection) bool { return s.Name == name })
	return s
}
