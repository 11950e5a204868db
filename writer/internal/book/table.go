package book

import (
	"cmp"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"
)

// Column is one column of a streamed sheet.
type Column struct {
	Heading string
	Width   float64
	Style   Style
}

// Layout is the frame of a streamed sheet.
type Layout struct {
	Columns []Column
	// The headings stand in rows FirstHeading to LastHeading, and stay in view
	// and on every page with the first Frozen columns.
	FirstHeading, LastHeading, Frozen int
	// LastRow is zero if it is not known beforehand.
	LastRow int
	// Across is the number of printed pages across; zero is as many as it takes.
	Across int
}

// Stream writes one sheet's rows in order. Streams of different sheets may be
// filled at the same time.
type Stream struct {
	book   *Book
	name   string
	layout Layout
	writer *excelize.StreamWriter
	styles []int
	cells  []excelize.Cell
	values []any
	last   int
	lines  int // of the row in hand
	err    error
}

// Stream starts a sheet that has been added.
func (b *Book) Stream(name string, l Layout) *Stream {
	n := len(l.Columns)
	s := &Stream{book: b, name: name, layout: l, cells: make([]excelize.Cell, n), values: make([]any, n)}
	dimension := "" // left out, since a reader that trusts a wrong one loses rows
	if l.LastRow > 0 {
		dimension = "A1:" + Ref(n-1, l.LastRow)
	}
	b.Must(b.SetSheetDimension(name, dimension))
	b.Page(name, "landscape", l.Across, 0)
	titles := []string{fmt.Sprintf("$%d:$%d", l.FirstHeading, l.LastHeading)}
	if l.Frozen > 0 && l.Across != 1 {
		titles = append([]string{"$A:$" + Letter(l.Frozen-1)}, titles...)
	}
	b.Define(name, "Print_Titles", titles...)
	if s.writer, s.err = b.NewStreamWriter(name); s.err != nil {
		return s
	}
	for i, c := range l.Columns {
		b.Must(s.writer.SetColWidth(i+1, i+1, c.Width))
		s.styles = append(s.styles, b.Style(c.Style))
	}
	// Headings far down a sheet would fill the window if they were frozen.
	if l.LastHeading <= 15 {
		pane := [...]string{"bottomLeft", "bottomRight"}[min(l.Frozen, 1)]
		b.Must(s.writer.SetPanes(&excelize.Panes{Freeze: true, XSplit: l.Frozen, YSplit: l.LastHeading, TopLeftCell: Ref(l.Frozen, l.LastHeading+1), ActivePane: pane}))
	}
	return s
}

// Put sets a cell of the row in hand, in its column's style. "" leaves it blank.
func Put[T string | float64 | int | bool](s *Stream, column int, v T) {
	PutStyled(s, column, v, 0)
}

// PutStyled is Put in a style of the cell's own.
func PutStyled[T string | float64 | int | bool](s *Stream, column int, v T, style int) {
	cell := excelize.Cell{StyleID: style, Value: v}
	if cell.Value == "" {
		if cell.Value = nil; style == 0 {
			return
		}
	}
	if style == 0 && s.err == nil {
		cell.StyleID = s.styles[column]
	}
	if c := &s.layout.Columns[column]; c.Style.Wrap {
		if text, ok := cell.Value.(string); ok && float64(len(text)) > c.Width {
			s.lines = max(s.lines, Lines(text, 1.05*c.Width))
		}
	}
	s.cells[column] = cell
	s.values[column] = &s.cells[column]
}

// End writes the row in hand. A height of zero fits the row to its wrapped
// text, which not every spreadsheet program does by itself.
func (s *Stream) End(row int, height float64) error {
	if height == 0 && s.lines > 1 {
		height = min(15*float64(s.lines), excelize.MaxRowHeight)
	}
	s.lines = 0
	if s.err == nil {
		s.last, s.err = row, s.writer.SetRow(Ref(0, row), s.values, excelize.RowOpts{Height: height})
	}
	clear(s.values)
	return s.err
}

// Merge joins a range of cells.
func (s *Stream) Merge(from, to string) {
	if s.err == nil {
		s.err = s.writer.MergeCell(from, to)
	}
}

// Close gives the sheet its filter and ends it.
func (s *Stream) Close() {
	if s.book.Must(s.err); s.err != nil {
		return
	}
	l := s.layout
	from, to := Ref(0, l.LastHeading), Ref(len(l.Columns)-1, max(s.last, l.LastHeading+1))
	s.book.Must(s.book.AutoFilter(s.name, from+":"+to, nil))
	// The library leaves an apostrophe in the name undoubled, which Excel would offer to repair.
	if strings.Contains(s.name, "'") {
		s.book.Must(s.book.DeleteDefinedName(&excelize.DefinedName{Name: "_xlnm._FilterDatabase", Scope: s.name}))
	}
	s.book.Must(s.writer.Flush())
}

// Table is a sheet of our own, with one row of headings. Past the last row it
// continues on another sheet.
type Table struct {
	*Stream
	first string
}

// Table starts a table on a sheet that has been added.
func (b *Book) Table(name string, frozen, across int, columns []Column) *Table {
	t := &Table{first: name}
	t.start(b, name, Layout{Columns: columns, FirstHeading: 1, LastHeading: 1, Frozen: frozen, Across: across})
	return t
}

func (t *Table) start(b *Book, name string, l Layout) {
	t.Stream = b.Stream(name, l)
	lines := 1
	for i, c := range l.Columns {
		PutStyled(t.Stream, i, c.Heading, b.Style(Heading.Over(c.Style)))
		lines = max(lines, Lines(c.Heading, c.Width))
	}
	_ = t.End(1, 15*float64(lines)+8) // kept for Close
}

// Next writes the row in hand below the last.
func (t *Table) Next() error {
	if t.last >= t.book.MaxRows && t.err == nil {
		t.book.paging.Lock()
		defer t.book.paging.Unlock()
		full := t.Stream
		full.Close()
		t.start(t.book, t.book.Add(t.book.Reserve(t.first, "")), full.layout)
		t.values, t.lines = full.values, full.lines
		err := t.End(2, 0)
		t.values = make([]any, len(full.values))
		return err
	}
	return t.End(t.last+1, 0)
}

// Lines is how many lines text takes when it is wrapped to a width.
func Lines(text string, width float64) int {
	lines, used := 1, 0
	room := max(1, int(width))
	for word := range strings.FieldsSeq(text) {
		n := utf8.RuneCountInString(word)
		if used > 0 && used+1+n > room {
			lines, used = lines+1, 0
		}
		used += n + min(used, 1)
		lines, used = lines+(used-1)/room, cmp.Or(used%room, room)
	}
	return lines
}
