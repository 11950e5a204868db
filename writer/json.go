package writer

import (
	"bufio"
	"bytes"
	"encoding/json"
	"io"
	"strconv"

	"beltcalc/design"
	"beltcalc/design/unit"
	"beltcalc/design/value"
)

// jsonFormat rises only with a change that would break a reader of the last one.
const jsonFormat = 1

type jsonDrive struct {
	ID            string       `json:"id"`
	Description   string       `json:"description,omitempty"`
	Sheet         string       `json:"sheet"`
	Row           int          `json:"row"`
	Fingerprint   string       `json:"fingerprint,omitempty"`
	Status        string       `json:"status"`
	Type          string       `json:"type,omitempty"`
	Method        string       `json:"method,omitempty"`
	Mode          string       `json:"mode,omitempty"`
	Specification string       `json:"specification,omitempty"`
	Values        jsonValues   `json:"values"`
	LifeMoreThan  bool         `json:"life_more_than,omitempty"`
	Pulleys       *jsonPulleys `json:"pulleys,omitempty"`
	Flags         []jsonFlag   `json:"flags"`
	Fixes         []jsonFix    `json:"fixes,omitempty"`
}

type jsonPulleys struct {
	Driver jsonValues `json:"driver,omitzero"`
	Driven jsonValues `json:"driven,omitzero"`
}

type jsonFlag struct {
	Code     design.Code `json:"code"`
	Severity string      `json:"severity"`
	Message  string      `json:"message"`
	Column   string      `json:"column,omitempty"`
}

type jsonFix struct {
	Text  string            `json:"text"`
	Input map[string]string `json:"input"`
}

// jsonValues keeps the keys in the order in which they are declared.
type jsonValues struct {
	values *design.Values
	of     []*value.Value
}

func (j jsonValues) IsZero() bool { return j.values.Empty() }

func (j jsonValues) MarshalJSON() ([]byte, error) {
	out := append(make([]byte, 0, 1024), '{')
	for _, v := range j.of {
		if x, ok := shown(j.values, v, unit.Metric); ok {
			out = append(strconv.AppendFloat(append(strconv.AppendQuote(out, v.Key), ':'), x, 'g', 13, 64), ',')
		} else if words := j.values.Text(v); words != "" {
			text, _ := json.Marshal(words) // a string cannot fail
			out = append(append(append(strconv.AppendQuote(out, v.Key), ':'), text...), ',')
		}
	}
	return append(bytes.TrimSuffix(out, []byte(",")), '}'), nil
}

func driveJSON(d *Drive) jsonDrive {
	j := jsonDrive{d.ID, d.Description, d.Sheet, d.Row, d.Fingerprint, d.Status.String(), d.Type.String(), d.Method.String(), d.Mode.String(),
		d.Specification, jsonValues{&d.Values, driveValues}, d.LifeCapped, nil, []jsonFlag{}, nil}
	if !d.Driver.Empty() || !d.Driven.Empty() {
		j.Pulleys = &jsonPulleys{jsonValues{&d.Driver, pulleyValues}, jsonValues{&d.Driven, pulleyValues}}
	}
	for _, f := range d.Flags {
		flag := jsonFlag{f.Code, f.Code.Severity(), f.Message, ""}
		if f.Column != nil {
			flag.Column = f.Column.Name
		}
		j.Flags = append(j.Flags, flag)
	}
	for _, f := range d.Fixes {
		fix := jsonFix{f.Text, map[string]string{}}
		for _, cell := range f.Input {
			fix.Input[cell.Column.Name] = cell.Text
		}
		j.Fixes = append(j.Fixes, fix)
	}
	return j
}

type jsonOutcome struct {
	Status        string  `json:"status"`
	Specification string  `json:"specification,omitempty"`
	SafetyFactor  float64 `json:"safety_factor,omitempty"`
}

type jsonChange struct {
	Change string       `json:"change"`
	ID     string       `json:"id"`
	Sheet  string       `json:"sheet"`
	Row    int          `json:"row,omitempty"`
	Old    *jsonOutcome `json:"old,omitempty"`
	New    *jsonOutcome `json:"new,omitempty"`
}

type jsonColumn struct {
	Sheet   string `json:"sheet"`
	Letter  string `json:"letter"`
	Heading string `json:"heading"`
	Column  string `json:"column,omitempty"`
	Unit    string `json:"unit,omitempty"`
	Note    string `json:"note,omitempty"`
}

// jsonEnd is what follows the drives, since it is known only after them.
type jsonEnd struct {
	Summary map[string]int `json:"summary"`
	Changes []jsonChange   `json:"changes"`
	Reading struct {
		Columns []jsonColumn `json:"columns"`
		Notes   []string     `json:"notes"`
		Tables  []string     `json:"tables_replaced"`
	} `json:"reading"`
}

func endJSON(t *Tally) (end jsonEnd) {
	end.Summary, end.Changes = map[string]int{"drives": t.drives()}, []jsonChange{}
	for _, status := range worstFirst {
		end.Summary[status.String()] = t.counts[status]
	}
	for _, c := range t.changes {
		j := jsonChange{Change: c.kind.String(), ID: c.drive().ID, Sheet: c.drive().Sheet}
		if c.was != nil {
			j.Old = &jsonOutcome{c.was.Status.String(), c.was.Specification, c.was.SafetyFactor}
		}
		if c.now != nil {
			j.Row, j.New = c.now.row, &jsonOutcome{c.now.Status.String(), c.now.Specification, c.now.SafetyFactor}
		}
		end.Changes = append(end.Changes, j)
	}
	for _, s := range t.report.Sheets {
		for _, h := range s.Headings {
			j := jsonColumn{s.Name, h.Letter, h.Text, "", h.Unit, h.Note}
			if h.Column != nil {
				j.Column = h.Column.Name
			}
			end.Reading.Columns = append(end.Reading.Columns, j)
		}
	}
	end.Reading.Notes, end.Reading.Tables = append([]string{}, t.report.Notes...), append([]string{}, t.report.Tables...)
	return end
}

// JSON writes the results with one drive a line. It holds no time and no path,
// so the same input gives the same bytes.
func JSON(w io.Writer, r *Report, rows Rows) (*Tally, error) {
	out := bufio.NewWriterSize(w, 1<<16) // keeps its first error for Flush
	var line bytes.Buffer
	encoder := json.NewEncoder(&line)
	encoder.SetEscapeHTML(false)
	_, _ = out.WriteString(`{"format":` + strconv.Itoa(jsonFormat) + `,"drives":[`)
	separator := "\n"
	t, err := tally(r, rows, func(batch []Row) error {
		for _, row := range batch {
			if row.Drive == nil {
				continue
			}
			line.Reset()
			line.WriteString(separator)
			if err := encoder.Encode(driveJSON(row.Drive)); err != nil {
				return err
			}
			if _, err := out.Write(line.Bytes()[:line.Len()-1]); err != nil {
				return err
			}
			separator = ",\n"
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	line.Reset()
	if err := encoder.Encode(endJSON(t)); err != nil {
		return nil, err
	}
	_, _ = out.WriteString("\n],\n")
	_, _ = out.Write(line.Bytes()[1:])
	return t, out.Flush()
}
