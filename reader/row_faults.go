package reader

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"beltcalc/design/column"
	"beltcalc/reader/internal/grid"
)

// findOverflow marks the lines of a text file that a stray separator has
// shifted. The heading that it adds keeps them marked in the results.
func (s *Sheet) findOverflow() {
	rows, edge := s.grid.Rows, math.MaxInt
	if s.list.book.Separator != 0 {
		edge = max(rows[s.top.first].Fields, rows[s.top.last].Fields)
	}
	marked := slices.IndexFunc(s.columns, func(src *source) bool { return src.heading == column.MarkOverflow })
	long := 0
	for i := range rows {
		row := &rows[i]
		s.rows[i].overflow = s.rows[i].drive && (int(row.Cells[len(row.Cells)-1].Column) >= edge || marked >= 0 && row.Cell(s.columns[marked].at).Text != "")
		long += count(s.rows[i].overflow)
	}
	if long > 0 && marked < 0 {
		last := &rows[s.top.last]
		last.Cells = append(last.Cells, grid.Cell{Text: column.MarkOverflow, Column: uint16(edge)})
		s.columns = append(s.columns, &source{at: edge, heading: column.MarkOverflow})
	}
}

// findTwins marks the tags that are typed twice; a merged cell is typed once.
func (s *Sheet) findTwins() {
	src := s.first(column.ID)
	if src == nil {
		return
	}
	seen := make(map[string]int, s.drives)
	for i := range s.grid.Rows {
		row := &s.grid.Rows[i]
		tag := strings.ToLower(s.text(row, column.ID))
		if !s.rows[i].drive || tag == "" || row.Cell(src.at).Inherited {
			continue
		}
		if first, twice := seen[tag]; twice {
			s.rows[i].twin, s.rows[first].twin = int32(s.grid.Rows[first].Number), cmp.Or(s.rows[first].twin, int32(row.Number))
		} else {
			seen[tag] = i
		}
	}
}
