package xlsx

import (
	"io"
	"strings"

	"github.com/xuri/excelize/v2"

	"beltcalc/reader/internal/grid"
)

// excelize loads whole sheets to calculate, so only small jobs are given to it.
const (
	calculableBytes = 16 << 20
	calculableCells = 10_000
)

// calculate fills in the formulas that have no stored result, as in a workbook
// that a script wrote. Those it cannot do stay Uncalculated, and are flagged.
func calculate(file io.Reader, book *grid.Book) {
	var f *excelize.File
	defer func() {
		_ = recover() // a formula that trips the library is one that it cannot do
		if f != nil {
			_ = f.Close() // read only
		}
	}()
	done := 0
	for _, sheet := range book.Sheets {
		if sheet.Formulas == 0 {
			continue
		}
		for _, row := range sheet.Rows {
			for i, c := range row.Cells {
				if c.Kind != grid.Uncalculated {
					continue
				}
				var err error
				if f == nil {
					f, err = excelize.OpenReader(file)
				}
				if done++; err != nil || done > calculableCells {
					return
				}
				result, err := f.CalcCellValue(sheet.Name, grid.Ref(int(c.Column), row.Number), excelize.Options{RawCellValue: true})
				if err == nil && !strings.HasPrefix(result, "#") {
					if row.Cells[i].Kind, row.Cells[i].Text = grid.Text, result; isNumber(result) {
						row.Cells[i].Kind = grid.Number
					}
				}
			}
		}
	}
}
