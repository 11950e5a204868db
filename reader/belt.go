package reader

import (
	"fmt"
	"strconv"

	"beltcalc/design"
	"beltcalc/design/column"
	"beltcalc/reader/internal/spelling"
)

// takeBelt puts together what the belt's cell and the cells beside it say.
func (f *filling) takeBelt() {
	f.joinLength()
	b, in := f.belt, f.in
	if in.Belt = b.Belt; b.Type > design.Pulley || in.Type == 0 {
		in.Type = b.Type
	}
	if plies, given := in.Plies.Get(); b.Plies > 0 && given && plies != b.Plies {
		f.refuse(design.BadValue, f.sheet.first(column.Belt), fmt.Errorf("the plies column says %d. Correct one of the two", plies))
	} else if b.Plies > 0 {
		in.Plies = design.Given(b.Plies)
	}

	stated, given := in.Belts.Get()
	ribs := max(1, b.Ribs)
	switch {
	// A bare Qty may count the machines, and yields to a count in the belt's cell.
	case b.Count > 0 && given && stated != b.Count && stated != b.Count*ribs && !f.sheet.first(column.Belts).Generic:
		f.refuse(design.BadValue, f.sheet.first(column.Belt), fmt.Errorf("the number of belts beside it is %d. Correct one of the two", stated))
	case b.Count > 0:
		in.Belts = design.Given(min(b.Count, 1e6) * ribs)
	case b.Ribs > 0 && stated == b.Ribs:
		f.flag(design.Assumed, column.Belts, "The count of "+strconv.Itoa(stated)+" is taken as the ribs of one banded belt.")
	case b.Ribs > 0:
		in.Belts = design.Given(max(1, stated) * ribs)
	}
}

// joinLength makes one belt of a section and the length in another column.
func (f *filling) joinLength() {
	src := f.sheet.lengths
	if _, numbered := f.belt.Number.Get(); src == nil || numbered || f.belt.Kind != design.VBelt {
		return
	}
	cell := f.row.Cell(src.at)
	text := f.sheet.shown(cell)
	if spelling.Blank(text) {
		return
	}
	if _, rest, _ := spelling.ReadNumber(text); rest == "" && src.Unit != nil {
		text += " " + src.Unit.Symbol
	}
	joined, ok := spelling.ReadBelt(f.sheet.list.cat, f.belt.Name+" "+text)
	if _, numbered := joined.Number.Get(); !ok || !numbered || joined.Name != f.belt.Name || f.sheet.format(cell).Date {
		f.refuse(design.BadValue, src, fmt.Errorf("enter the number of the %s belt, in mm or inches as it is sold", f.belt.Name))
		return
	}
	f.belt.Number = joined.Number
}
