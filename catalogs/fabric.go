package catalogs

import (
	"slices"

	"beltcalc/design/unit"
)

// Fabric is a make of fabric belting.
type Fabric struct {
	Name string
	// Rating is in watts per metre of width for one ply, at 10 m/s and 180°.
	Rating float64
	widths map[int]Sizes
}

// Widths lists the stock widths in so many plies.
func (f *Fabric) Widths(plies int) Sizes { return f.widths[plies] }

// Ply is what holds for all fabric belting of one number of plies.
type Ply struct {
	Count     int
	Deduction float64 // the fraction cut from the length, to tension the belt
	Allowable unit.ForcePerWidth
	minPulley curve
}

// MinPulley looks up fabric_min_pulley in the first column at or above the speed.
func (p *Ply) MinPulley(v unit.Speed) (unit.Length, bool) {
	d, ok := p.minPulley.upTo(float64(v))
	return mm(d), ok
}

type fabricTables struct {
	fabrics []*Fabric
	plies   []*Ply
	arc     curve
}

func (f *fabricTables) load(l *loader) {
	type arc struct {
		Arc    positive `csv:"arc_deg"`
		Factor positive `csv:"factor"`
	}
	for _, r := range read[arc](l, "flat_arc_factor", 1).sorted(func(r arc) float64 { return float64(r.Arc) }) {
		f.arc = append(f.arc, point{float64(r.Arc), float64(r.Factor)})
	}
	f.loadPlies(l)

	type rating struct {
		Belt   word     `csv:"belt"`
		Rating positive `csv:"kw_per_mm_per_ply_at_10_m_s"`
	}
	for _, r := range read[rating](l, "fabric_ratings", 1).sorted(func(r rating) float64 { return float64(r.Rating) }) {
		f.fabrics = append(f.fabrics, &Fabric{string(r.Belt), float64(r.Rating) * 1e6, map[int]Sizes{}})
	}
	type width struct {
		Belt  word     `csv:"belt"`
		Plies whole    `csv:"plies"`
		Width positive `csv:"width_mm"`
	}
	for _, r := range read[width](l, "fabric_widths", 3).
		require("this belt is not in fabric_ratings.csv", func(r width) bool { return f.named(string(r.Belt)) != nil }).
		require("these plies are not in fabric_plies.csv", func(r width) bool { return f.ply(int(r.Plies)) != nil }).
		sorted(func(r width) float64 { return float64(r.Width) }) {
		if fabric := f.named(string(r.Belt)); fabric != nil {
			fabric.widths[int(r.Plies)] = append(fabric.widths[int(r.Plies)], mm(r.Width))
		}
	}
}

func (f *fabricTables) loadPlies(l *loader) {
	type minimum struct {
		Plies    whole    `csv:"plies"`
		Speed    positive `csv:"max_speed_m_s"`
		Diameter positive `csv:"min_dia_mm"`
	}
	minima := map[whole]curve{}
	for _, r := range read[minimum](l, "fabric_min_pulley", 2).sorted(func(r minimum) float64 { return float64(r.Speed) }) {
		minima[r.Plies] = append(minima[r.Plies], point{float64(r.Speed), float64(r.Diameter)})
	}
	type row struct {
		Plies     whole    `csv:"plies"`
		Deduction amount   `csv:"length_deduction_pct"`
		Allowable positive `csv:"allowable_n_per_mm"`
	}
	for _, r := range read[row](l, "fabric_plies", 1).
		require("these plies are not in fabric_min_pulley.csv", func(r row) bool { return minima[r.Plies] != nil }).
		require("length_deduction_pct must be under 10", func(r row) bool { return r.Deduction < 10 }).
		sorted(func(r row) float64 { return float64(r.Plies) }) {
		f.plies = append(f.plies, &Ply{int(r.Plies), float64(r.Deduction) / 100,
			unit.ForcePerWidth(r.Allowable) * unit.NewtonPerMillimetre, minima[r.Plies]})
	}
}

func (f *fabricTables) named(name string) *Fabric {
	fabric, _ := first(f.fabrics, func(f *Fabric) bool { return f.Name == name })
	return fabric
}

func (f *fabricTables) ply(count int) *Ply {
	ply, _ := first(f.plies, func(p *Ply) bool { return p.Count == count })
	return ply
}

// Fabrics lists the makes of fabric belting, weakest first.
func (c *Catalog) Fabrics() []*Fabric { return slices.Clone(c.fabric.fabrics) }

// Plies lists the numbers of plies that are made, fewest first.
func (c *Catalog) Plies() []*Ply { return slices.Clone(c.fabric.plies) }

// FlatArcFactor interpolates flat_arc_factor.
func (c *Catalog) FlatArcFactor(wrap unit.Angle) (float64, bool) {
	return c.fabric.arc.at(float64(wrap / unit.Degree))
}
