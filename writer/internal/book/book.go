// Package book wraps an excelize workbook with what every sheet of ours needs:
// names that Excel accepts, shared styles, streamed tables and a sealed save.
package book

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"sync"
	"unicode/utf16"

	"github.com/xuri/excelize/v2"
)

// Book keeps its first error, so that the code of a sheet reads as its layout.
type Book struct {
	*excelize.File
	// MaxRows is the last row of a sheet.
	MaxRows int

	err    error
	taken  []string
	sheets int
	styles map[Style]int
	paging sync.Mutex // tables that are filled side by side may run over at once
}

// New makes an empty workbook.
func New() *Book {
	return &Book{File: excelize.NewFile(), MaxRows: excelize.TotalRows, styles: map[Style]int{}}
}

// Must keeps an error for Save.
func (b *Book) Must(err error) { b.err = cmp.Or(b.err, err) }

var forbidden = strings.NewReplacer(":", " ", `\`, " ", "/", " ", "?", " ", "*", " ", "[", "(", "]", ")")

func fit(name, suffix string) string {
	letters := []rune(name)
	for len(utf16.Encode(letters))+len(suffix) > excelize.MaxSheetNameLength {
		letters = letters[:len(letters)-1]
	}
	return cmp.Or(strings.Trim(string(letters), "'"), "Sheet") + suffix
}

// Reserve gives a free name that Excel accepts: the one wanted, else that with
// the suffix, else with a number.
func (b *Book) Reserve(want, suffix string) string {
	want = forbidden.Replace(want)
	name := fit(want, "")
	for n := 1; slices.ContainsFunc(b.taken, func(t string) bool { return strings.EqualFold(t, name) }); n++ {
		if name = fit(want, suffix); n > 1 || suffix == "" {
			name = fit(want, fmt.Sprintf(" (%d)", max(n, 2)))
		}
	}
	b.taken = append(b.taken, name)
	return name
}

// Add makes the next sheet, under a reserved name.
func (b *Book) Add(name string) string {
	if b.sheets++; b.sheets == 1 {
		b.Must(b.SetSheetName(b.GetSheetName(0), name))
	} else {
		_, err := b.NewSheet(name)
		b.Must(err)
	}
	return name
}

// Ref names a cell by its column from 0 and its row from 1.
func Ref(column, row int) string {
	name, _ := excelize.CoordinatesToCellName(column+1, row) // the call that uses it refuses a blank
	return name
}

// Letter names a column, from 0.
func Letter(column int) string { return strings.TrimSuffix(Ref(column, 1), "1") }

// Quote is a sheet's name as a formula needs it.
func Quote(sheet string) string { return "'" + strings.ReplaceAll(sheet, "'", "''") + "'" }

// Page sets how a sheet prints: so many pages across, and down; zero is as many as it takes.
func (b *Book) Page(sheet, orientation string, across, down int) {
	b.Must(b.SetSheetProps(sheet, &excelize.SheetPropsOptions{FitToPage: new(true)}))
	b.Must(b.SetPageLayout(sheet, &excelize.PageLayoutOptions{Orientation: &orientation, FitToWidth: &across, FitToHeight: &down}))
	side, end := 0.5, 0.7
	b.Must(b.SetPageMargins(sheet, &excelize.PageLayoutMarginsOptions{Left: &side, Right: &side, Top: &side, Bottom: &end, Header: new(0.3), Footer: new(0.3)}))
	b.Must(b.SetHeaderFooter(sheet, &excelize.HeaderFooterOptions{OddFooter: "&L&A&RPage &P of &N"}))
}

// Define gives a sheet one of Excel's own names, such as Print_Area, for some of its ranges.
func (b *Book) Define(sheet, name string, ranges ...string) {
	for i, r := range ranges {
		ranges[i] = Quote(sheet) + "!" + r
	}
	b.Must(b.SetDefinedName(&excelize.DefinedName{Name: "_xlnm." + name, RefersTo: strings.Join(ranges, ","), Scope: sheet}))
}
