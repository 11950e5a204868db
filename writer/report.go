// Package writer turns results into a workbook, CSV, JSON, text and HTML. It
// does no engineering.
package writer

import (
	"iter"
	"time"

	"beltcalc/design"
	"beltcalc/design/column"
	"beltcalc/design/unit"
)

// Report describes a run, apart from its rows.
type Report struct {
	Source, Version string
	Time            time.Time
	Show            unit.System
	Sheets          []Sheet
	// Names are those of the user's sheets, which the generated ones avoid.
	Names []string
	// Formats are the number formats of the user's cells; the first is General.
	Formats  []Format
	Date1904 bool
	// Notes say what was not read, Warnings what may be wrong with the run,
	// and Tables which of the catalog's tables the plant has replaced.
	Notes, Warnings, Tables []string
	// Since names the earlier results, and is "" if there are none.
	Since   string
	Earlier []Outcome
}

// Sheet is one of the user's sheets. Its columns are counted from 0.
type Sheet struct {
	Name  string
	Width int
	// FirstHeadingRow to LastHeadingRow hold the headings.
	FirstHeadingRow, LastHeadingRow int
	Headings                        []Heading
	Merges                          []Merge
	// Cells gives each row's number and cells, so that columns can be sized.
	Cells iter.Seq2[int, []Cell]
}

// Heading says how one column of a sheet was taken.
type Heading struct {
	Place        int
	Letter, Text string
	// Column is nil for one of the user's own.
	Column     *column.Column
	Unit, Note string
	// UnitInferred is set if the heading does not give the unit of the bare numbers.
	UnitInferred bool
}

// Merge is a merged range, ends included.
type Merge struct{ Top, Left, Bottom, Right int }

// Format is a number format: one of Excel's own by ID, or else a Code.
type Format struct {
	ID   int
	Code string
}

// Cell is one of the user's cells.
type Cell struct {
	Place int
	// Text is how a text file spells the cell; of a workbook's number it is "".
	Text             string
	Number           float64
	IsNumber, IsBool bool
	Format           int // in Report.Formats
	// Merged marks the copy of a cell that is merged down over this one.
	Merged bool
}

// Row is one row of the user's list.
type Row struct {
	Sheet, Number int
	Cells         []Cell
	// Drive is nil for a title, a heading, a caption or a total.
	Drive *Drive
}

// Rows gives a run's rows in order, in batches. An error ends it.
type Rows = iter.Seq2[[]Row, error]

// Drive is a drive with its result.
type Drive struct {
	Sheet           string
	Row             int
	ID, Description string
	// Fingerprint stands for the input cells of a drive without a tag.
	Fingerprint string
	*design.Result
}

// Outcome is what a run said of one drive.
type Outcome struct {
	Sheet, ID, Fingerprint string
	Status                 design.Status
	Specification          string
	SafetyFactor           float64 // zero if none is shown
}
