package catalogs

import (
	"slices"

	"beltcalc/design/unit"
)

type crownRow struct {
	Diameter  positive `csv:"dia_up_to_mm"`
	Face      optional `csv:"face_up_to_mm"`
	Crown     positive `csv:"crown_mm"`
	Confirmed yesNo    `csv:"confirmed"`
}

type keyRow struct {
	Over   amount   `csv:"shaft_over_mm"`
	UpTo   positive `csv:"shaft_upto_mm"`
	Width  positive `csv:"key_width_mm"`
	Height positive `csv:"key_height_mm"`
}

type pulleyTables struct {
	diameters, widths, shafts Sizes
	allowance                 curve
	crowns                    []crownRow
	keys                      []keyRow
}

func sizes[R any](t *table[R], size func(R) positive) Sizes {
	var all Sizes
	for _, r := range t.rows {
		all = append(all, mm(size(r)))
	}
	slices.Sort(all)
	return all
}

func (p *pulleyTables) load(l *loader) {
	type diameter struct {
		Size positive `csv:"dia_mm"`
	}
	type width struct {
		Size positive `csv:"width_mm"`
	}
	p.diameters = sizes(read[diameter](l, "pulley_diameters", 1), func(r diameter) positive { return r.Size })
	p.shafts = sizes(read[diameter](l, "shaft_diameters", 1), func(r diameter) positive { return r.Size })
	p.widths = sizes(read[width](l, "pulley_widths", 1), func(r width) positive { return r.Size })

	type allowance struct {
		UpTo      optional `csv:"belt_width_upto_mm"`
		Allowance amount   `csv:"allowance_mm"`
	}
	for _, r := range read[allowance](l, "pulley_face_allowance", 1).sorted(func(r allowance) float64 { return r.UpTo.limit() }) {
		p.allowance = append(p.allowance, point{r.UpTo.limit(), float64(r.Allowance)})
	}
	crowns := read[crownRow](l, "crown", 2)
	crowns.rows = crowns.sorted(func(r crownRow) float64 { return r.Face.limit() })
	p.crowns = crowns.sorted(func(r crownRow) float64 { return float64(r.Diameter) })
	p.keys = read[keyRow](l, "keys", 1).
		require("shaft_upto_mm must be above shaft_over_mm", func(r keyRow) bool { return float64(r.UpTo) > float64(r.Over) }).rows
}

// PulleyDiameters lists the standard diameters of flat pulleys.
func (c *Catalog) PulleyDiameters() Sizes { return c.pulleys.diameters }

// PulleyWidths lists the standard faces of flat pulleys.
func (c *Catalog) PulleyWidths() Sizes { return c.pulleys.widths }

// ShaftDiameters lists the standard shafts.
func (c *Catalog) ShaftDiameters() Sizes { return c.pulleys.shafts }

// FaceAllowance is how much wider than its belt a pulley is.
func (c *Catalog) FaceAllowance(belt unit.Length) (unit.Length, bool) {
	allowance, ok := c.pulleys.allowance.upTo(float64(belt / unit.Millimetre))
	return mm(allowance), ok
}

// Crown looks up the height of a pulley's crown.
func (c *Catalog) Crown(diameter, face unit.Length) (height unit.Length, confirmed, ok bool) {
	r, ok := first(c.pulleys.crowns, func(r crownRow) bool {
		return unit.AtMost(diameter, mm(r.Diameter)) && unit.AtMost(face, mm(r.Face.limit()))
	})
	return mm(r.Crown), bool(r.Confirmed), ok
}

// Key looks up the parallel key of a shaft.
func (c *Catalog) Key(shaft unit.Length) (width, height unit.Length, ok bool) {
	r, ok := first(c.pulleys.keys, func(r keyRow) bool {
		return !unit.AtMost(shaft, mm(r.Over)) && unit.AtMost(shaft, mm(r.UpTo))
	})
	return mm(r.Width), mm(r.Height), ok
}
