package catalogs

import (
	"slices"

	"beltcalc/design/unit"
)

type frictionRow struct {
	Belt     word     `csv:"belt_material"`
	Pulley   word     `csv:"pulley_material"`
	Friction positive `csv:"friction"`
}

type densityRow struct {
	Material word     `csv:"material"`
	Density  positive `csv:"density_kg_m3"`
}

type jointRow struct {
	Joint      word     `csv:"joint"`
	Efficiency positive `csv:"efficiency_min"`
}

type materialTables struct {
	friction  []frictionRow
	densities []densityRow
	joints    []jointRow
}

func (m *materialTables) load(l *loader) {
	m.friction = read[frictionRow](l, "friction", 2).
		require("friction must be under 1.5", func(r frictionRow) bool { return r.Friction < 1.5 }).
		require("belt_material needs a name", func(r frictionRow) bool { return len(words(nil, string(r.Belt))) > 0 }).
		sorted(func(r frictionRow) float64 { return float64(r.Friction) })
	m.densities = read[densityRow](l, "densities", 1).rows
	m.joints = read[jointRow](l, "joints", 1).
		require("efficiency_min must be no more than 1", func(r jointRow) bool { return r.Efficiency <= 1 }).rows
}

func names(text string, name word) bool {
	return containsAll(words(nil, text), words(nil, string(name)))
}

// Friction looks up the materials that two texts name, and returns the belt
// material that it took. Of several finishes it takes the one that grips least.
func (c *Catalog) Friction(belt, pulley string) (friction float64, material string, ok bool) {
	rows := c.materials.friction
	r, ok := first(rows, func(r frictionRow) bool { return names(belt, r.Belt) && names(pulley, r.Pulley) })
	if !ok {
		r, ok = first(rows, func(r frictionRow) bool {
			return slices.Contains(words(nil, belt), words(nil, string(r.Belt))[0]) && names(pulley, r.Pulley)
		})
	}
	return float64(r.Friction), string(r.Belt), ok
}

// Density looks up the belt material that a text names.
func (c *Catalog) Density(belt string) (unit.Density, bool) {
	r, ok := first(c.materials.densities, func(r densityRow) bool { return names(belt, r.Material) })
	return unit.Density(r.Density), ok
}

// JointEfficiency is the lower efficiency of the joint that a text names.
func (c *Catalog) JointEfficiency(joint string) (float64, bool) {
	r, ok := first(c.materials.joints, func(r jointRow) bool { return names(joint, r.Joint) })
	return float64(r.Efficiency), ok
}
