// Package grid holds a file's cells as they are stored, whatever its format.
package grid

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"beltcalc/design/column"
)

// The limits of one run.
const (
	MaxDrives  = 500_000
	MaxBytes   = 1 << 30
	MaxColumns = 1000
	// ResultColumns is the room left beside a list for the columns of its results.
	ResultColumns = 64
)

// The refusals that name those limits.
var (
	ErrDrives = errors.New("it holds more than the limit of 500,000 drives in a run; split the list, or choose sheets with --sheet")
	ErrBytes  = errors.New("it unpacks to more than the limit of 1 GiB; copy the drive list into a workbook of its own")
)

// ErrColumns refuses a sheet that is too wide.
func ErrColumns(sheet string) error {
	return fmt.Errorf("sheet %q has more than the limit of 1,000 columns that hold anything; delete those not needed, or choose other sheets with --sheet", sheet)
}

// Kind is what a cell stores.
type Kind uint8

// The kinds of cell.
const (
	Text Kind = iota
	Number
	Bool
	Error
	Uncalculated // a formula with no stored result
)

// Cell is a cell that holds something. A Number's Text is in Go's notation.
type Cell struct {
	Text   string
	Column uint16 // from 0
	Format uint16 // in Book.Formats
	Kind   Kind
	// Inherited marks a copy of the cell that is merged down over this one.
	Inherited bool
}

// Value is the figure in a Number.
func (c Cell) Value() float64 {
	x, _ := strconv.ParseFloat(c.Text, 64) // checked when it was read
	return x
}

// Row is a row that holds something, with its cells in order.
type Row struct {
	Number int // from 1
	Fields int // on a line of text, the blank ones included
	Cells  []Cell
}

// Find gives the place of a column's cell, or where it would go.
func (r *Row) Find(at int) (int, bool) {
	if at < len(r.Cells) && int(r.Cells[at].Column) == at {
		return at, true
	}
	return slices.BinarySearchFunc(r.Cells, at, func(c Cell, at int) int { return int(c.Column) - at })
}

// Cell gives a column's cell, which is empty if there is none. r may be nil.
func (r *Row) Cell(at int) Cell {
	if r != nil {
		if i, ok := r.Find(at); ok {
			return r.Cells[i]
		}
	}
	return Cell{}
}

// Merge is a merged range: rows from 1, columns from 0, ends included.
type Merge struct{ Top, Left, Bottom, Right int }

// Sheet is one tab of a workbook, or a whole text file.
type Sheet struct {
	Name string
	// Unread says why the sheet has no rows here, if it was passed over.
	Unread string
	// Generated means that beltcalc wrote it, and makes it anew.
	Generated bool
	Rows      []Row
	Merges    []Merge // from the top down
	Formulas  int
	// Ragged means that a text file stops short in its last line.
	Ragged bool

	used, dropped []bool
	width         int
	arena         []Cell
}

// Add keeps a copy of a row, unless it is empty.
func (s *Sheet) Add(row Row) error {
	if len(row.Cells) == 0 {
		return nil
	}
	if row.Number > excelize.TotalRows {
		return ErrDrives
	}
	if s.used == nil {
		s.used = make([]bool, excelize.MaxColumns)
	}
	for _, c := range row.Cells {
		if !s.used[c.Column] {
			s.used[c.Column], s.width = true, s.width+1
		}
	}
	if s.dropped == nil && len(s.Rows) < 300 {
		s.findDropped(row)
	}
	if s.width > MaxColumns+ResultColumns {
		return ErrColumns(s.Name)
	}
	// Rows share blocks, which saves an allocation and its slack for each.
	n := len(row.Cells)
	if len(s.arena) < n {
		s.arena = make([]Cell, max(n, min(1<<14, 16*len(s.Rows))))
	}
	copy(s.arena, row.Cells)
	row.Cells, s.arena = s.arena[:n:n], s.arena[n:]
	s.Rows = append(s.Rows, row)
	return nil
}

// MergesFrom lists the merged ranges that start in a row.
func (s *Sheet) MergesFrom(row int) []Merge {
	byTop := func(m Merge, row int) int { return m.Top - row }
	from, _ := slices.BinarySearchFunc(s.Merges, row, byTop)
	to, _ := slices.BinarySearchFunc(s.Merges, row+1, byTop)
	return s.Merges[from:to]
}

// findDropped notes the result columns that no later run looks at, if the row
// holds their headings. Their words would outweigh the whole list.
func (s *Sheet) findDropped(row Row) {
	if !slices.ContainsFunc(row.Cells, func(c Cell) bool { return c.Text == column.CalcStatus }) {
		return
	}
	s.dropped = make([]bool, excelize.MaxColumns)
	for _, c := range row.Cells {
		s.dropped[c.Column] = strings.HasPrefix(c.Text, column.Calc) &&
			!slices.Contains([]string{column.CalcStatus, column.CalcSpecification, column.CalcSafetyFactor, column.CalcSheet}, c.Text)
	}
}

// Drops reports whether a column's further cells need not be kept.
func (s *Sheet) Drops(at int) bool { return s.dropped != nil && s.dropped[at] }

// Format is a number format: one of Excel's own by ID, or else a Code.
type Format struct {
	ID            int
	Code          string
	Date, Percent bool
	// Suffix is the text that the format prints after the number, such as kW.
	Suffix string
}

// Book is a whole file. Formats[0] is General.
type Book struct {
	Sheets   []*Sheet
	Formats  []Format
	Date1904 bool
	// Separator is that of a text file, and zero for a workbook.
	Separator byte
}

// Ref names a cell as Excel does.
func Ref(at, row int) string {
	name, _ := excelize.CoordinatesToCellName(at+1, row) // both are in range once read
	return name
}

// Letter names a column as Excel does.
func Letter(at int) string {
	name, _ := excelize.ColumnNumberToName(at + 1) // in range once read
	return name
}
