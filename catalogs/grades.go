package catalogs

import (
	"math"
	"slices"
	"strings"

	"beltcalc/design/unit"
)

// Grade is a leather or polyamide flat belt of the textbook.
type Grade struct {
	Name      string
	Leather   bool
	Thickness unit.Length
	Allowable unit.ForcePerWidth
	Density   unit.Density // the top of the range
	Friction  float64

	minPulley, wideExtra unit.Length
	pulleyFactor         bands
	velocityFactor       curve
}

// Plies is 2 for a double leather belt, else 1.
func (g *Grade) Plies() int { return 1 + index(strings.HasPrefix(g.Name, "2ply")) }

// MinPulley is the least pulley for a belt of this width.
func (g *Grade) MinPulley(width unit.Length) unit.Length {
	if unit.AtMost(8*unit.Inch, width) {
		return g.minPulley + g.wideExtra
	}
	return g.minPulley
}

// PulleyFactor looks up flat_pulley_factor.
func (g *Grade) PulleyFactor(small unit.Length) (float64, bool) {
	factor, _ := g.pulleyFactor.at(float64(small / unit.Inch))
	return factor, factor > 0
}

// VelocityFactor interpolates leather_velocity_factor; it is 1 for polyamide.
func (g *Grade) VelocityFactor(v unit.Speed) (float64, bool) {
	if !g.Leather {
		return 1, true
	}
	return g.velocityFactor.at(max(float64(v/unit.FootPerMinute), g.velocityFactor[0].x))
}

// Urethane is one size of urethane belt.
type Urethane struct {
	Size      unit.Length // the width, or the diameter of a round belt
	Allowable unit.Force
	Mass      unit.MassPerLength
	Friction  float64
}

type gradeTables struct {
	grades   []*Grade
	urethane [2][]Urethane // flat, then round
}

func (g *gradeTables) load(l *loader) {
	type factor struct {
		Material word     `csv:"material"`
		From     positive `csv:"small_pulley_dia_from_in"`
		To       optional `csv:"small_pulley_dia_to_in"`
		Factor   optional `csv:"cp"`
	}
	factors := map[word]bands{}
	for _, r := range read[factor](l, "flat_pulley_factor", 2).
		require("the band ends before it starts", func(r factor) bool { return float64(r.From) <= r.To.limit() }).
		sorted(func(r factor) float64 { return float64(r.From) }) {
		factors[r.Material] = append(factors[r.Material], band{float64(r.From), r.To.limit(), float64(r.Factor)})
	}

	type velocity struct {
		Curve  positive `csv:"curve_thickness_64ths_in"`
		Speed  positive `csv:"belt_speed_fpm"`
		Factor positive `csv:"cv"`
	}
	curves := map[unit.Length]curve{}
	var thicknesses Sizes
	for _, r := range read[velocity](l, "leather_velocity_factor", 2).sorted(func(r velocity) float64 { return float64(r.Speed) }) {
		thickness := inches(r.Curve / 64)
		curves[thickness] = append(curves[thickness], point{float64(r.Speed), float64(r.Factor)})
		thicknesses = append(thicknesses, thickness)
	}
	slices.Sort(thicknesses)

	type row struct {
		Spec      word     `csv:"spec"`
		Material  word     `csv:"material"`
		Thickness positive `csv:"thickness_in"`
		MinPulley positive `csv:"min_pulley_dia_in"`
		WideExtra amount   `csv:"min_pulley_add_if_width_ge_8in_in"`
		Allowable positive `csv:"allowable_tension_at_600fpm_lbf_per_in"`
		Weight    positive `csv:"specific_weight_max_lbf_per_in3"`
		Friction  positive `csv:"friction"`
	}
	grade := func(r row) *Grade {
		name, factor := strings.ToUpper(string(r.Spec)), factors[r.Spec]
		if r.Material == "leather" {
			name, factor = string(r.Spec), factors[r.Material]
		}
		thicker, _ := thicknesses.AtLeast(inches(r.Thickness) * 0.999) // Excel may round 11/64 up
		return &Grade{name, r.Material == "leather", inches(r.Thickness), unit.ForcePerWidth(r.Allowable) * unit.PoundForcePerInch,
			unit.Density(r.Weight) * unit.PoundPerCubicInch, float64(r.Friction), inches(r.MinPulley), inches(r.WideExtra), factor, curves[thicker]}
	}
	for _, r := range read[row](l, "flat_materials", 1).
		require("material must be leather or polyamide", func(r row) bool { return r.Material == "leather" || r.Material == "polyamide" }).
		require("this belt is not in flat_pulley_factor.csv", func(r row) bool { return grade(r).pulleyFactor != nil }).
		require("leather_velocity_factor.csv has no curve this thick", func(r row) bool { return r.Material != "leather" || grade(r).velocityFactor != nil }).
		sorted(func(r row) float64 { return float64(r.Thickness) }) {
		g.grades = append(g.grades, grade(r))
	}
	g.loadUrethane(l)
}

func (g *gradeTables) loadUrethane(l *loader) {
	type row struct {
		Style     word     `csv:"style"`
		Width     optional `csv:"width_in"`
		Diameter  optional `csv:"diameter_in"`
		Thickness optional `csv:"thickness_in"`
		Allowable positive `csv:"allowable_tension_whole_belt_lbf"`
		Weight    positive `csv:"specific_weight_max_lbf_per_in3"`
		Friction  positive `csv:"friction"`
	}
	for _, r := range read[row](l, "urethane", 3).
		require("a flat belt needs a width and a thickness, and a round one a diameter", func(r row) bool {
			return r.Style == "flat" && r.Width*r.Thickness > 0 || r.Style == "round" && r.Diameter > 0
		}).
		sorted(func(r row) float64 { return float64(r.Allowable) }) {
		size, area := inches(r.Width), inches(r.Width)*inches(r.Thickness)
		round := r.Style == "round"
		if round {
			size = inches(r.Diameter)
			area = size * size * math.Pi / 4
		}
		mass := unit.MassPerLength(float64(area) * float64(unit.Density(r.Weight)*unit.PoundPerCubicInch))
		g.urethane[index(round)] = append(g.urethane[index(round)], Urethane{size, unit.Force(r.Allowable) * unit.PoundForce, mass, float64(r.Friction)})
	}
}

// Grades lists the leather and polyamide belts, thinnest first.
func (c *Catalog) Grades() []*Grade { return slices.Clone(c.grades.grades) }

// Urethanes lists the flat or the round urethane belts, weakest first.
func (c *Catalog) Urethanes(round bool) []Urethane {
	return slices.Clone(c.grades.urethane[index(round)])
}
