package writer

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"beltcalc/design/column"
	"beltcalc/writer/internal/book"
)

// listSheet is the user's list with the result columns beside it. Every row
// and column stays where it was, so a cell named in a flag is the same in both files.
type listSheet struct {
	*book.Stream
	wb     *workbook
	name   string
	sheet  *Sheet
	widths []float64
	// Styles, by number format for the user's cells.
	formats             []int
	heading, ownHeading int
}

// shownWidth estimates the room that a cell needs, generously for a number,
// which Excel shows as #### if it does not fit.
func shownWidth(c Cell, f Format) float64 {
	if !c.IsNumber {
		return min(1.05*float64(utf8.RuneCountInString(c.Text)), 45)
	}
	digits := 1 + math.Floor(math.Log10(max(1, math.Abs(c.Number))))
	switch {
	case f == Format{} && c.Number == math.Trunc(c.Number):
		return min(digits+1, 13)
	case f == Format{}:
		return min(digits+4, 13)
	case f.Code == "" && f.ID == 22:
		return 18
	case f.Code == "":
		return digits*4/3 + 6
	}
	code, _, _ := strings.Cut(f.Code, ";")
	return min(digits*4/3+float64(len(code)+8*strings.Count(strings.ToLower(code), "mmmm")+6*strings.Count(strings.ToLower(code), "dddd")), 40)
}

func (wb *workbook) startList(name string, s *Sheet, formats []int) *listSheet {
	l := &listSheet{wb: wb, name: name, sheet: s, formats: formats, widths: make([]float64, s.Width),
		heading: wb.Style(book.Style{Bold: true, Wrap: true, Fill: book.Pale, Colour: book.Ink}), ownHeading: wb.Style(book.Heading)}
	layout := book.Layout{FirstHeading: s.FirstHeadingRow, LastHeading: s.LastHeadingRow}
	for number, cells := range s.Cells {
		l.measure(number, cells)
		layout.LastRow = number
	}
	total := 0.0
	for place, width := range l.widths {
		layout.Columns = append(layout.Columns, book.Column{Width: width + 2})
		isTag := slices.ContainsFunc(s.Headings, func(h Heading) bool { return h.Place == place && h.Column == column.ID })
		if total += width + 2; isTag && total < 60 {
			layout.Frozen = place + 1
		}
	}
	for i, c := range calcColumns {
		own := book.Column{Width: c.width, Style: book.Style{Wrap: i < len(calcColumns)-1}}
		if c.value != nil {
			own = book.Column{Width: 12, Style: wb.valueStyle(c.value)}
		}
		layout.Columns = append(layout.Columns, own)
	}
	layout.Across = 1 + int(total+260)/220
	// The notes, which come last, are for the screen.
	wb.Define(name, "Print_Area", fmt.Sprintf("$A$1:$%s$%d", book.Letter(len(layout.Columns)-2), layout.LastRow))
	l.Stream = wb.Stream(name, layout)
	return l
}

// measure widens the columns for a row, and makes the styles of its formats.
func (l *listSheet) measure(number int, cells []Cell) {
	for _, c := range cells {
		f := l.wb.report.Formats[c.Format]
		if l.formats[c.Format] == 0 {
			l.formats[c.Format] = l.wb.Style(book.Style{FormatID: f.ID, Format: f.Code})
		}
		width := shownWidth(c, f)
		switch heading := number >= l.sheet.FirstHeadingRow && number <= l.sheet.LastHeadingRow; {
		case heading && !c.IsNumber:
			width = min(width, 8)
			for word := range strings.FieldsSeq(c.Text) {
				width = max(width, min(1.1*float64(utf8.RuneCountInString(word)), 30))
			}
		case !c.IsNumber && (number < l.sheet.FirstHeadingRow || len(cells) == 1): // a title or a caption runs on
			width = 0
		}
		l.widths[c.Place] = max(l.widths[c.Place], width)
	}
}

func (l *listSheet) write(row Row) error {
	s, r := l.sheet, l.wb.report
	heading := row.Number >= s.FirstHeadingRow && row.Number <= s.LastHeadingRow
	lines := 0
	for place := range s.Width {
		if heading {
			book.PutStyled(l.Stream, place, "", l.heading)
		}
	}
	for _, c := range row.Cells {
		switch style := l.formats[c.Format]; {
		case c.Merged:
		case c.IsNumber:
			book.PutStyled(l.Stream, c.Place, c.Number, style)
		case c.IsBool:
			book.PutStyled(l.Stream, c.Place, c.Text == "TRUE", style)
		case heading:
			book.PutStyled(l.Stream, c.Place, c.Text, l.heading)
			lines = max(lines, book.Lines(c.Text, l.widths[c.Place]+1))
		default:
			book.PutStyled(l.Stream, c.Place, c.Text, style)
		}
	}
	height := 0.0
	for i := range calcColumns {
		switch c, at := &calcColumns[i], s.Width+i; {
		case row.Number == s.LastHeadingRow:
			book.PutStyled(l.Stream, at, c.title(r.Show), l.ownHeading)
			height = 15*float64(min(max(lines, 3), 8)) + 14
		case heading:
			book.PutStyled(l.Stream, at, "", l.ownHeading)
		case row.Drive == nil:
		case i == 0:
			l.wb.putStatus(l.Stream, at, row.Drive.Status)
		case c.words != nil:
			book.Put(l.Stream, at, c.words(row.Drive))
		default:
			if x, ok := c.figure(row.Drive, r.Show); ok {
				book.Put(l.Stream, at, x)
			}
		}
	}
	return l.End(row.Number, height)
}

func (l *listSheet) close() {
	for _, m := range l.sheet.Merges {
		l.Merge(book.Ref(m.Left, m.Top), book.Ref(m.Right, m.Bottom))
	}
	l.Close()
}
