package reader

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"beltcalc/design/column"
	"beltcalc/reader/internal/grid"
	"beltcalc/reader/internal/spelling"
)

// rowFacts is what can be told of a row only by looking at the others.
type rowFacts struct {
	drive    bool
	overflow bool  // a line of text with more cells than there are headings
	twin     int32 // another row with its tag
	foreign  int32 // the row of other headings that it stands under
}

func (s *Sheet) rowAt(number int) int {
	i, _ := slices.BinarySearchFunc(s.grid.Rows, number, func(r grid.Row, number int) int { return r.Number - number })
	return i
}

// inheritMerged gives each row the cells that are merged down over it.
func (s *Sheet) inheritMerged() {
	rows := s.grid.Rows
	for _, m := range s.grid.Merges {
		i := s.rowAt(m.Top)
		if m.Top <= s.LastHeadingRow || i == len(rows) || rows[i].Number != m.Top || rows[i].Cell(m.Left).Text == "" {
			continue
		}
		cell := rows[i].Cell(m.Left)
		cell.Inherited = true
		for i++; i < len(rows) && rows[i].Number <= m.Bottom; i++ {
			if at, taken := rows[i].Find(m.Left); taken {
				rows[i].Cells[at] = cell
			} else {
				rows[i].Cells = slices.Insert(rows[i].Cells, at, cell)
			}
		}
	}
}

// classifyRows tells drives from captions, totals and repeated headings.
func (s *Sheet) classifyRows() {
	rows := s.grid.Rows
	s.rows = make([]rowFacts, len(rows))
	var foreign int32
	var passed []string
	for i := s.top.last + 1; i < len(rows); i++ {
		filled, withDigits := s.figures(&rows[i])
		if h := s.headingsAgain(i, filled, withDigits); h != nil {
			if foreign = int32(rows[i].Number); s.sameHeadings(h) {
				foreign = 0
			}
			for ; i < h.last; i++ {
				passed = append(passed, strconv.Itoa(rows[i].Number))
			}
		} else if s.isDrive(i, filled) {
			s.rows[i] = rowFacts{drive: true, foreign: foreign}
			s.drives++
			continue
		}
		passed = append(passed, strconv.Itoa(rows[i].Number))
	}
	if len(passed) > 0 && s.drives > 0 {
		if len(passed) > 20 {
			passed = append(passed[:20], fmt.Sprintf("and %d more", len(passed)-20))
		}
		s.list.Notes = append(s.list.Notes, fmt.Sprintf("Sheet %q: kept but not counted as drives (captions, totals, notes or headings): row %s.", s.Name, strings.Join(passed, ", ")))
	}
	s.findOverflow()
	s.findTwins()
}

// figures counts a row's own cells in the columns that tell of the drive, and
// those of them that hold a digit.
func (s *Sheet) figures(row *grid.Row) (filled, withDigits int) {
	for _, src := range s.read {
		if c := row.Cell(src.at); telling(src.Column) && !c.Inherited && strings.TrimSpace(c.Text) != "" {
			filled, withDigits = filled+1, withDigits+count(strings.ContainsAny(c.Text, "0123456789") && len(c.Text) < 40 && c.Text != src.heading)
		}
	}
	return filled, withDigits
}

var (
	totalLabel = regexp.MustCompile(`(?i)^\W*(?:(?:grand|sub|area|plant|overall)[ -]?)?(?:totals?|sum|summe|gesamt\w*|zwischensumme|totale|totaux|totales|totais|suma|soma|somme|average|count)\b|\b(?:sub)?totals?:?$`)
	areaLabel  = regexp.MustCompile(`(?i)^(?:area|line|zone|building|bldg|floor|level|hall|halle|plant|bay|site|block|wing|section|dept|phase|page|rev|note|werk|linie|nave|linea|ligne)s?\b`)
	tagShape   = regexp.MustCompile(`^(?:\S*\d\S*|[A-Z]{1,5} \d+\w?)$`)
)

func (s *Sheet) isDrive(i, filled int) bool {
	row := &s.grid.Rows[i]
	var own []grid.Cell
	for _, c := range row.Cells {
		if !c.Inherited && !spelling.Blank(spelling.Clean(c.Text)) && !s.isResult(int(c.Column)) {
			if own = append(own, c); len(own) > 3 {
				break
			}
		}
	}
	switch {
	case len(own) == 0 || s.isTotal(i, own[0]) || len(own) == 1 && hasMerge(s.grid, row.Number):
		return false
	case filled == 0 || len(own) == 1 && s.text(row, column.ID) != "":
		// With no figures, a drive has a tag that looks like one, or a tag and a name.
		tag := s.text(row, column.ID)
		named := s.text(row, column.Description)+s.text(row, column.Machine) != ""
		return tag != "" && !row.Cell(s.first(column.ID).at).Inherited && !areaLabel.MatchString(tag) && (tagShape.MatchString(tag) || filled > 0 || named && len(own) > 1)
	case len(own) > 1:
		return true
	}
	// A lone cell is a caption unless its column can hold it.
	return slices.ContainsFunc(s.read, func(src *source) bool {
		r := src.read(s.list.cat, own[0])
		return src.at == int(own[0].Column) && (r.ok || !r.blank && (len(s.columns) == 1 || src.at > s.columns[0].at && len(own[0].Text) < 20))
	})
}

func (s *Sheet) isResult(at int) bool {
	i, found := slices.BinarySearchFunc(s.columns, at, func(src *source, at int) int { return src.at - at })
	return found && s.columns[i].result
}

// isTotal knows a totals row by its label, or by being the unlabelled last row
// that sums the power. A drive called Total has a belt or a sheave.
func (s *Sheet) isTotal(i int, first grid.Cell) bool {
	row := &s.grid.Rows[i]
	others := 0
	for _, src := range s.read {
		if c := row.Cell(src.at); telling(src.Column) && src.Column != column.Power && src.Column != column.Belts && !c.Inherited && strings.ContainsAny(c.Text, "0123456789") {
			if others++; src.Column == column.Belt {
				return false
			}
		}
	}
	label := strings.TrimSpace(first.Text)
	if len(label) < 60 && !tagShape.MatchString(label) && (others == 0 || !strings.Contains(label, " ")) && totalLabel.MatchString(label) {
		return true
	}
	power := s.first(column.Power)
	if i < len(s.grid.Rows)-1 || s.drives < 2 || power == nil || others > 0 || s.text(row, column.ID)+s.text(row, column.Description) != "" {
		return false
	}
	sum := 0.0
	for j, facts := range s.rows[:i] {
		sum += float64(count(facts.drive)) * power.read(s.list.cat, s.grid.Rows[j].Cell(power.at)).quantity.A.Value
	}
	return math.Abs(power.read(s.list.cat, row.Cell(power.at)).quantity.A.Value-sum) < 0.01*sum
}

// text is a row's tag or description, as the sheet shows it.
func (s *Sheet) text(row *grid.Row, col *column.Column) string {
	src := s.first(col)
	if src == nil {
		return ""
	}
	c := row.Cell(src.at)
	if c.Kind != grid.Number {
		if text := strings.TrimSpace(c.Text); !spelling.Blank(spelling.Clean(text)) {
			return text
		}
		return ""
	}
	x := c.Value()
	text := strconv.FormatFloat(x, 'f', -1, 64)
	if code := s.format(c).Code; strings.Trim(code, "0") == "" && x == math.Trunc(x) && x >= 0 {
		return code[:max(0, len(code)-len(text))] + text
	}
	return text
}
