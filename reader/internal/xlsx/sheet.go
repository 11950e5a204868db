package xlsx

import (
	"archive/zip"
	"bufio"
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"

	"beltcalc/design/column"
	"beltcalc/reader/internal/grid"
)

// generated looks for beltcalc's marks in a sheet's first rows.
func (b *book) generated(part *zip.File) (found bool) {
	rows := 0
	_ = b.readSheet(part, &grid.Sheet{}, func(row grid.Row) error { // the full pass reports any fault
		found = slices.ContainsFunc(row.Cells, func(c grid.Cell) bool { return column.IsMark(c.Text) })
		if rows += min(1, len(row.Cells)); found || rows == 6 {
			return errStop
		}
		return nil
	})
	return found
}

// sheetReader holds the row and the cell in hand.
type sheetReader struct {
	*book
	sheet *grid.Sheet
	add   func(grid.Row) error
	row   grid.Row
	next  int // the column of a cell that names none

	cell              grid.Cell
	stored            byte // the cell's t attribute, or i for any text held in the cell
	value             []byte
	formula           string
	inCell, phonetic  bool
	hasFormula, found bool
}

func (b *book) readSheet(part *zip.File, sheet *grid.Sheet, add func(grid.Row) error) error {
	r := &sheetReader{book: b, sheet: sheet, add: add}
	return b.stream(part, func(text *bufio.Reader) error { return walk(text, r.start, r.end) })
}

func (r *sheetReader) start(name, attrs []byte) error {
	switch string(name) {
	case "c":
		return r.startCell(attrs)
	case "row":
		number := r.row.Number + 1
		if text := attr(attrs, "r"); len(text) > 0 {
			number, _ = strconv.Atoi(string(text)) // zero is refused below
		}
		if number <= r.row.Number || number > excelize.TotalRows {
			return errMalformed
		}
		r.row.Number, r.row.Cells, r.next = number, r.row.Cells[:0], 0
	case "rPh":
		r.phonetic = true
	case "mergeCell":
		from, to, _ := strings.Cut(string(attr(attrs, "ref")), ":")
		left, top, err1 := excelize.CellNameToCoordinates(from)
		right, bottom, err2 := excelize.CellNameToCoordinates(to)
		if err1 == nil && err2 == nil {
			r.sheet.Merges = append(r.sheet.Merges, grid.Merge{Top: min(top, bottom), Left: min(left, right) - 1, Bottom: max(top, bottom), Right: max(left, right) - 1})
		}
	}
	return nil
}

func (r *sheetReader) startCell(attrs []byte) error {
	var ref, style []byte
	r.stored = 'n'
	for name, value, rest := nextAttr(attrs); len(name) > 0; name, value, rest = nextAttr(rest) {
		switch string(name) {
		case "r":
			ref = value
		case "s":
			style = value
		case "t":
			if r.stored = 'i'; len(value) <= 1 {
				r.stored = (string(value) + "n")[0]
			}
		}
	}
	at := r.next
	if len(ref) > 0 {
		at = -1
		for i := 0; i < len(ref) && i < 4 && ref[i] >= 'A'; i++ {
			at = (at+1)*26 + int(ref[i]&^0x20-'A')
		}
	}
	if at < 0 || at >= excelize.MaxColumns || r.row.Number == 0 {
		return errMalformed
	}
	r.cell, r.next = grid.Cell{Column: uint16(at)}, at+1
	index := 0
	if len(style) > 0 {
		index, _ = strconv.Atoi(string(style)) // a broken one is the plain style
	}
	if index >= 0 && index < len(r.formats) {
		r.cell.Format = r.formats[index]
	}
	r.value, r.inCell, r.hasFormula, r.found = r.value[:0], true, false, false
	return nil
}

func (r *sheetReader) end(element, text []byte) error {
	switch name := string(element); {
	case name == "row":
		if err := r.add(r.row); err != nil && !errors.Is(err, errStop) {
			return refusal{err}
		} else if err != nil {
			return err
		}
	case !r.inCell:
	case name == "v" || name == "t" && !r.phonetic:
		r.value, r.found = append(r.value, text...), true
	case name == "f":
		r.formula, r.hasFormula = string(text), true
		r.sheet.Formulas++
	case name == "rPh":
		r.phonetic = false
	case name == "c":
		r.inCell = false
		return r.endCell()
	}
	return nil
}

func (r *sheetReader) endCell() error {
	c := &r.cell
	switch {
	case r.hasFormula && len(r.value) == 0 && (!r.found || r.stored != 'i'):
		c.Kind, c.Text = grid.Uncalculated, "="+r.formula
	case len(r.value) == 0 || r.sheet.Drops(int(c.Column)):
	case r.stored == 's':
		i, err := strconv.Atoi(strings.TrimSpace(string(r.value)))
		if err != nil || i < 0 || i >= len(r.strings) {
			return errMalformed
		}
		c.Text = r.strings[i]
	case r.stored == 'b':
		c.Kind, c.Text = grid.Bool, strings.ToUpper(strconv.FormatBool(r.value[0] == '1' || r.value[0] == 't'))
	case r.stored == 'e':
		c.Kind, c.Text = grid.Error, string(r.value)
	case r.stored == 'd':
		r.isoDate()
	case r.stored == 'n':
		c.Text = strings.TrimSpace(string(r.value))
		if isNumber(c.Text) {
			c.Kind = grid.Number
		}
	default:
		c.Text = unescape(string(r.value))
	}
	if c.Text == "" {
		return nil
	}
	at, twice := len(r.row.Cells), false
	if at > 0 && r.row.Cells[at-1].Column >= c.Column {
		if at, twice = r.row.Find(int(c.Column)); twice {
			return errMalformed
		}
	}
	r.row.Cells = slices.Insert(r.row.Cells, at, *c)
	return nil
}

func isNumber(text string) bool {
	x, err := strconv.ParseFloat(text, 64)
	return err == nil && !math.IsNaN(x) && !math.IsInf(x, 0) && !strings.ContainsAny(text, "xX_")
}

// isoDate turns a date stored as text, as strict files do, into Excel's serial.
func (r *sheetReader) isoDate() {
	r.cell.Text = string(r.value)
	epoch := time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)
	if r.Date1904 {
		epoch = time.Date(1904, 1, 1, 0, 0, 0, 0, time.UTC)
	}
	for _, layout := range []string{"2006-01-02T15:04:05.999999999", time.RFC3339Nano, time.DateOnly} {
		if t, err := time.Parse(layout, r.cell.Text); err == nil {
			r.cell.Kind, r.cell.Text = grid.Number, strconv.FormatFloat(float64(t.Unix()-epoch.Unix())/86400, 'f', -1, 64)
			if !r.Formats[r.cell.Format].Date {
				r.cell.Format = r.format(14, "")
			}
			return
		}
	}
}
