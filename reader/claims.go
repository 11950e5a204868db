package reader

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"beltcalc/design"
	"beltcalc/design/column"
	"beltcalc/design/unit"
	"beltcalc/reader/internal/grid"
	"beltcalc/reader/internal/heading"
	"beltcalc/reader/internal/spelling"
)

// share is the part of a column's filled cells that pass a test when they are
// read as col, or -1 if none is filled.
func (s *Sheet) share(src *source, col *column.Column, passes func(*reading) bool) float64 {
	trial := &source{Meaning: heading.Meaning{Column: col}}
	filled, passed := 0, 0
	for i := s.top.last + 1; i < len(s.grid.Rows); i++ {
		cell := s.grid.Rows[i].Cell(src.at)
		if cell.Text == "" || cell.Text == src.heading || len(s.grid.Rows[i].Cells) == 1 && len(s.columns) > 1 {
			continue
		}
		if r := trial.remember(s.list.cat, cell); !r.blank {
			filled, passed = filled+1, passed+count(r.ok && !s.format(cell).Date && passes(r))
		}
	}
	if filled == 0 {
		return -1
	}
	return float64(passed) / float64(filled)
}

func (s *Sheet) format(cell grid.Cell) grid.Format {
	if cell.Kind != grid.Number {
		return grid.Format{}
	}
	return s.list.book.Formats[cell.Format]
}

func anything(*reading) bool { return true }

func isCount(r *reading) bool { return r.quantity.A.Value <= 20 && r.quantity.A.Unit == nil }

// isMotorSpeed reports whether a speed is that of an induction motor at 50 or 60 Hz.
func isMotorSpeed(r *reading) bool {
	rpm := r.quantity.A.Value
	if r.quantity.A.Doubtful != 0 {
		rpm = r.quantity.A.Grouped()
	}
	return slices.ContainsFunc([]float64{3600, 3000, 1800, 1500, 1200, 1000, 900, 750}, func(synchronous float64) bool {
		return rpm <= synchronous && rpm >= 0.93*synchronous
	})
}

// makesSense tests a cell under a generic heading.
func makesSense(src *source) func(*reading) bool {
	col := src.Column
	switch {
	case col == column.DriverSpeed:
		return isMotorSpeed
	case col.Kind == unit.OfText:
		return anything
	}
	return func(r *reading) bool {
		t := r.quantity.A
		switch {
		case t.Unit != nil:
			return t.Unit.Kind == col.Kind
		case col.Kind == unit.OfCount:
			return t.Value == math.Trunc(t.Value) && t.Value <= 20
		case col.Kind == unit.OfDuration:
			return t.Value <= 24
		}
		return t.Value > 0 && t.Value < 3000
	}
}

func (src *source) yield(why string) { src.Column, src.Unit, src.note = nil, nil, why }

// settleClaims decides between headings that claim one meaning, and lets the
// cells decide for those that could mean anything.
func (s *Sheet) settleClaims() {
	lengths := s.sortBeltColumns()
	for _, src := range s.columns {
		if !src.Generic || src.Column == nil {
			continue
		}
		switch share := s.share(src, src.Column, makesSense(src)); {
		case (src.lengths || src.Column.Kind == unit.OfLength) && !s.besideBelt(src):
			src.yield("it does not stand beside the belt's columns")
		case src.lengths:
		case share >= 0 && share < 0.5:
			src.yield(fmt.Sprintf("under half of its cells make sense as the %s", src.Column.Label))
		case src.Column == column.DriverSpeed:
			src.note = "taken as the motor's, since it holds the speeds of motors"
		}
	}
	for _, col := range column.All() {
		var claims []*source
		for _, src := range s.columns {
			if src.Column == col && !src.lengths {
				claims = append(claims, src)
			}
		}
		slices.SortStableFunc(claims, func(a, b *source) int { return cmp.Or(count(a.Generic)-count(b.Generic), a.Rank-b.Rank) })
		for i, src := range claims {
			first := claims[0]
			if i == 0 || col.Kind != unit.OfText && !src.Generic && (first.mapping == nil || src.mapping != nil) {
				s.read = append(s.read, src)
			} else {
				src.yield(fmt.Sprintf("%s gives the %s", quote(first.heading), col.Label))
			}
		}
	}
	s.joinLengths(lengths)
}

// besideBelt tells a belt's Size, Length or Width from that of a fan or a casing.
func (s *Sheet) besideBelt(src *source) bool {
	return slices.ContainsFunc(s.columns, func(other *source) bool {
		return other != src && max(other.at-src.at, src.at-other.at) <= 2 && !other.lengths &&
			(other.Column == column.Belt || other.Column == column.Belts || other.Column == column.Plies)
	})
}

// sortBeltColumns tells counts, sizes and lengths apart, which headings do
// not, and returns the columns of lengths.
func (s *Sheet) sortBeltColumns() (lengths []*source) {
	for _, src := range s.columns {
		ambiguous := src.Column == column.Belts && src.Rank == 0
		if src.Column != column.Belt && !ambiguous {
			continue
		}
		numbers := s.share(src, column.Belts, anything)
		switch named := slices.Contains([]string{"belt", "belts", "beltsno", "beltno", "vbelts", "correas", "courroies", "correias", "cinghie", "keilriemen"}, heading.Key(src.heading)); {
		case ambiguous && src.mapping == nil && s.share(src, column.Belt, func(r *reading) bool { return r.belt.Kind != 0 }) > max(numbers, 0):
			src.Column, src.Rank = column.Belt, 1
		case heading.Key(src.heading) == "belttype" && src.mapping == nil && s.share(src, column.Belt, func(r *reading) bool { return r.belt.Kind == 0 }) > 0.5:
			src.Column, src.Generic = column.Type, true // V-belt or timing, with the size in another column
		case ambiguous || numbers <= 0.5:
		case named && src.mapping == nil && s.share(src, column.Belts, isCount) > 0.5:
			src.Column, src.Rank = column.Belts, 1
		default:
			src.lengths, lengths = true, append(lengths, src)
		}
	}
	return lengths
}

func (s *Sheet) joinLengths(lengths []*source) {
	belt := s.first(column.Belt)
	lengths = slices.DeleteFunc(lengths, func(src *source) bool { return src.Column == nil })
	slices.SortStableFunc(lengths, func(a, b *source) int { return a.Rank - b.Rank })
	for i, src := range lengths {
		switch {
		case i == 0 && belt != nil && s.share(belt, column.Belt, func(r *reading) bool { return r.belt.Kind == design.VBelt && r.belt.Number.Or(0) == 0 }) > 0:
			s.lengths, src.note = src, "the length of the section in "+quote(belt.heading)
		case belt == nil && i == 0 && (src.Rank <= 1 || src.mapping != nil):
			src.lengths, s.read = false, append(s.read, src) // each cell will say that it lacks a section
		default:
			src.yield("it holds lengths, and no column holds their sections")
		}
	}
}

// first is the column read as col, or nil.
func (s *Sheet) first(col *column.Column) *source {
	if i := slices.IndexFunc(s.read, func(src *source) bool { return src.Column == col }); i >= 0 {
		return s.read[i]
	}
	return nil
}

// suggest warns of a needed column that is missing, naming the nearest heading.
func (s *Sheet) suggest() {
	var unread []string
	for _, src := range s.columns {
		if src.Column == nil && !src.result && src.mapping == nil {
			unread = append(unread, src.heading)
		}
	}
	for _, col := range []*column.Column{column.Power, column.DriverSpeed, column.DrivenSpeed, column.DriverDiameter, column.DrivenDiameter, column.CenterDistance, column.Belt, column.Belts} {
		if s.first(col) != nil {
			continue
		}
		if near := heading.Nearest(unread, col); near != "" {
			unread = slices.DeleteFunc(unread, func(h string) bool { return h == near })
			s.list.Warnings = append(s.list.Warnings, fmt.Sprintf(`Sheet %q has no column for the %s. If %s is it, run again with --map "%s=%s".`,
				s.Name, col.Label, quote(near), spelling.Clean(near), col.Name))
		}
	}
}
