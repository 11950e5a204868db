package reader

import (
	"cmp"
	"errors"
	"fmt"

	"beltcalc/design"
	"beltcalc/design/column"
	"beltcalc/design/unit"
	"beltcalc/reader/internal/grid"
	"beltcalc/reader/internal/spelling"
)

// filling is a drive while its cells are read.
type filling struct {
	*Drive
	in      *design.Requirement
	belt    spelling.Belt
	last    *source // of the last figure, to hold a second column of its meaning against
	figure  figure
	lengths [2]int // by system
	power   *unit.System
}

func (s *Sheet) drive(i int) *Drive {
	d, facts := s.identify(i), s.rows[i]
	f := filling{Drive: d, in: &d.Requirement}
	f.in.Description = s.text(d.row, column.Description)
	switch {
	case facts.foreign > 0:
		f.flag(design.BadValue, nil, fmt.Sprintf("The headings in row %d differ from those in row %d. Move the rows under them to a sheet of their own.", facts.foreign, s.LastHeadingRow))
	case facts.overflow:
		f.flag(design.BadValue, nil, "This line has more cells than there are headings, so its cells may be in the wrong columns. Look for a stray separator, as in 1,750 without quotation marks.")
	default:
		for _, src := range s.read {
			if cell := d.row.Cell(src.at); cell.Text != "" && src.Column != column.ID && src.Column != column.Description {
				f.take(src, cell)
			}
		}
		f.takeBelt()
	}
	if facts.twin > 0 {
		f.flag(design.DuplicateID, column.ID, fmt.Sprintf("The tag %s is also in row %d. Give each drive its own.", quote(d.ID), facts.twin))
	}
	switch f.in.Units = s.list.Units; {
	case f.lengths != [2]int{}:
		f.in.Units = unit.System(count(f.lengths[unit.US] > f.lengths[unit.Metric]))
	case f.power != nil:
		f.in.Units = *f.power
	}
	return d
}

func (f *filling) flag(code design.Code, col *column.Column, message string) {
	f.in.Flags = append(f.in.Flags, design.Flag{Code: code, Message: message, Column: col})
}

func (f *filling) refuse(code design.Code, src *source, why error) {
	cell := f.row.Cell(src.at)
	holds := quote(f.sheet.shown(cell))
	switch {
	case f.sheet.format(cell).Date:
		holds = "a date or a time"
	case cell.Kind == grid.Number:
		holds = f.sheet.shown(cell)
	}
	f.flag(code, src.Column, fmt.Sprintf("Cell %s (%s) holds %s; %v.", grid.Ref(src.at, f.row.Number), src.heading, holds, why))
}

var (
	errDate    = errors.New("a typed 1/3 or 3:1 becomes one in Excel. Format the cell as text and type it again, or type a decimal")
	errFormula = errors.New("the formula has no stored result. Open the file in Excel and save it again")
	errExcel   = errors.New("that is an error value. Correct the formula behind it, or type the value")
)

func (f *filling) take(src *source, cell grid.Cell) {
	col, r := src.Column, src.read(f.sheet.list.cat, cell)
	switch {
	case r.blank:
	case cell.Kind == grid.Uncalculated:
		f.refuse(design.BadValue, src, errFormula)
	case !r.ok && (cell.Kind == grid.Error || isErrorText(cell.Text)):
		f.refuse(design.BadValue, src, errExcel)
	case f.sheet.format(cell).Date || !r.ok && col.Kind != unit.OfText && spelling.LooksLikeDate(cell.Text):
		f.refuse(design.BadValue, src, errDate)
	case !r.ok && col == column.Driver:
		f.flag(design.Assumed, col, "The driver "+quote(cell.Text)+" is not one that beltcalc knows.")
	case !r.ok && col == column.Belt:
		f.refuse(design.UnknownBelt, src, expected(col))
	case !r.ok:
		f.refuse(design.BadValue, src, expected(col))
	case r.choose != nil:
		r.choose(f.in)
	case col == column.Belt:
		f.belt = r.belt
	case r.wheel.Part != "":
		f.lengths[wheelSystem(&r.wheel)]++
		size := float64(r.wheel.Diameter.Or(0))
		f.takeFigure(src, figure{low: size, high: size}, r.wheel)
	default:
		value, err := f.sheet.figure(src, cell, &r.quantity)
		if err != nil {
			f.refuse(design.BadValue, src, err)
			return
		}
		if f.lengths[value.system] += count(col.Kind == unit.OfLength); col == column.Power && f.power == nil {
			f.power = new(value.system)
		}
		if value.higher {
			f.flag(design.Assumed, col, "The "+col.Label+" is taken as the higher of the two in "+quote(cell.Text)+".")
		}
		f.takeFigure(src, value, design.Wheel{})
	}
}

// takeFigure enters a figure, or the larger of two columns that agree.
func (f *filling) takeFigure(src *source, value figure, part design.Wheel) {
	col, wheel := src.Column, &design.Wheel{}
	switch col {
	case column.DriverDiameter:
		wheel = &f.in.DriverPulley
	case column.DrivenDiameter:
		wheel = &f.in.DrivenPulley
	}
	if f.last != nil && f.last.Column == col {
		// A variable-pitch part has no diameter; the other column gives its setting.
		old, fixed := f.figure, value.high > 0 && f.figure.high > 0
		if fixed && !agree(old.high, value.high) && (wheel.Series != design.VariablePitch || value.low < old.low || value.low > old.high) {
			f.refuse(design.BadValue, src, fmt.Errorf("that is more than a tenth from cell %s (%s). Correct one of them", grid.Ref(f.last.at, f.row.Number), f.last.heading))
			return
		}
		// A part number holds its own against its diameter, typed to fewer digits.
		margin := 1 + 0.01*float64(count(wheel.Part != "")-count(part.Part != ""))
		if wheel.Series != design.VariablePitch && value.high <= old.high*margin {
			wheel.Grooves, wheel.Part = cmp.Or(wheel.Grooves, part.Grooves), cmp.Or(wheel.Part, part.Part)
			return
		}
	}
	f.last, f.figure = src, value
	switch {
	case part.Part != "":
		*wheel = part
	case col == column.CenterDistance:
		f.in.Centers = design.Centers{Min: optional(value.low), Max: optional(value.high)}
	case value.low < value.high:
		*wheel = design.Wheel{Series: design.VariablePitch, Min: unit.Length(value.low), Max: unit.Length(value.high), Grooves: wheel.Grooves, Part: wheel.Part}
	default:
		*wheel = design.Wheel{Grooves: wheel.Grooves, Part: wheel.Part}
		f.in.Set(col, value.low)
	}
}

func optional(si float64) (length design.Optional[unit.Length]) {
	if si > 0 {
		length = design.Given(unit.Length(si))
	}
	return length
}
