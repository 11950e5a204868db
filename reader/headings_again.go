package reader

import (
	"slices"
	"strings"

	"beltcalc/reader/internal/grid"
	"beltcalc/reader/internal/heading"
)

// headingsAgain reads a row below the top as headings, if it is.
func (s *Sheet) headingsAgain(i, filled, withDigits int) *headings {
	if filled == 0 || 2*withDigits > filled || !slices.ContainsFunc(s.read, func(src *source) bool {
		// Reading headings is slow, and a row of Direct and N/A is none.
		cell := s.grid.Rows[i].Cell(src.at)
		if !telling(src.Column) || cell.Text == "" {
			return false
		}
		r := src.remember(s.list.cat, cell)
		return cell.Text == src.heading || !r.ok && !r.blank
	}) {
		return nil
	}
	h := s.list.headingsAt(s.grid, i)
	if h == nil || h.core == 0 || h.named < min(3, s.top.named) {
		// The upper of two rows of headings names little by itself.
		if first := &s.grid.Rows[s.top.first]; s.top.first < s.top.last && slices.EqualFunc(s.grid.Rows[i].Cells, first.Cells, sameCell) {
			return &headings{last: i + count(i+1 < len(s.grid.Rows) && isUnitRow(&s.grid.Rows[i+1]))}
		}
		return nil
	}
	if i+1 < len(s.grid.Rows) {
		if lower := s.list.headingsAt(s.grid, i+1); lower != nil && lower.first == i && lower.score > h.score {
			return lower
		}
	}
	return h
}

func sameCell(a, b grid.Cell) bool {
	return a.Column == b.Column && heading.Key(a.Text) == heading.Key(b.Text)
}

// sameHeadings reports whether repeated headings mean what those at the top do.
func (s *Sheet) sameHeadings(h *headings) bool {
	return !slices.ContainsFunc(h.columns, func(again *source) bool {
		i := slices.IndexFunc(s.top.columns, func(src *source) bool { return src.at == again.at })
		if i < 0 {
			return telling(again.Column) && !again.Generic
		}
		src := s.top.columns[i]
		sameWords := strings.HasSuffix(heading.Key(src.heading), heading.Key(again.heading))
		return !sameWords && (telling(src.Column) || telling(again.Column)) && (src.Column != again.Column || again.Unit != nil && again.Unit != src.Unit)
	})
}
