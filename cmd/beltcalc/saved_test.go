package main

import (
	"fmt"
	"math"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

func TestSamplesAreTheSameInBothFormats(t *testing.T) {
	for _, name := range []string{"plant", "plant-us"} {
		sameAnswers(t, resultsOf(t, sample(name+".xlsx")), resultsOf(t, sample(name+".csv")))
	}
}

func TestUntidySampleRunsAsItIs(t *testing.T) {
	var got []string
	for _, d := range resultsOf(t, sample("untidy.xlsx")).Drives {
		got = append(got, fmt.Sprint(d.ID, " ", d.Status, " ", d.Values["belts"], d.Values["belt"]))
	}
	want := "007 ok 2BX68, 008 ok 2BX70, EF 3 ok 1A35, AC-1 ok 3B75, P-2 skipped <nil> <nil>, V-21 ok 3SPA1800, V-22 ok 3SPB2500, K-23 ok 2B88"
	if strings.Join(got, ", ") != want {
		t.Errorf("got %s", strings.Join(got, ", "))
	}
}

var plainNumber = regexp.MustCompile(`^\d+(\.\d+)?$`)

// respell writes a sample's numbers with other marks, and its headings in another case.
func respell(rows [][]string, decimal, thousands string, heading func(string) string) (out [][]string) {
	for _, row := range rows[1:] {
		out = append(out, convert(row, func(cell string) string {
			if !plainNumber.MatchString(cell) {
				return cell
			}
			if !strings.Contains(cell, ".") && len(cell) == 4 {
				return cell[:1] + thousands + cell[1:]
			}
			return strings.Replace(cell, ".", decimal, 1)
		}))
	}
	return append([][]string{convert(rows[0], heading)}, out...)
}

func TestSavedAnyWay(t *testing.T) {
	encodings := []encoding.Encoding{unicode.UTF8, unicode.UTF8BOM, charmap.Windows1252, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		unicode.UTF16(unicode.BigEndian, unicode.UseBOM), unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)}
	marks := [][2]string{{".", ""}, {".", ","}, {",", "."}, {",", " "}, {",", "\u00a0"}}
	cases := []func(string) string{strings.ToUpper, strings.ToLower, func(h string) string { return " " + h + "* " }}
	heading := regexp.MustCompile(`\([^()]*\) holds`)
	n := 0
	for _, name := range []string{"plant.csv", "plant-us.csv"} {
		rows := csvRows(sample(name))
		rows[1][0] = "Süd°1"
		want := resultsOf(t, write(t, name, csvText(rows, ',')))
		for _, separator := range ",;\t|" {
			for _, mark := range marks {
				for _, encoding := range encodings {
					n++
					text := csvText(respell(rows, mark[0], mark[1], cases[n%7%3]), separator)
					if n%5 == 0 {
						text = "sep=" + string(separator) + "\n" + text
					}
					text = strings.ReplaceAll(text, "\n", []string{"\n", "\r\n", "\r"}[n%11%3])
					got := resultsOf(t, write(t, "saved.txt", must(encoding.NewEncoder().String(text))))
					for _, r := range []results{got, want} {
						for _, d := range r.Drives {
							for i := range d.Flags {
								d.Flags[i].Message = heading.ReplaceAllString(d.Flags[i].Message, "")
							}
						}
					}
					sameAnswers(t, got, want)
				}
			}
		}
	}
	t.Logf("%d ways", n)
}

func TestTheSameDriveInInchesAndInMillimetres(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	lists := [2][][]string{}
	for i := range lists {
		lists[i] = [][]string{{"type", "method", "belt", "belts", "power", "driver_speed", "driver_diameter", "driven_diameter", "center_distance", "belt_width", "max_tension"}}
	}
	for range 400 {
		kind := [][]string{{"v", "", "B90", "2"}, {"v", "", "SPB", ""}, {"v", "textbook", "", ""}, {"flat", "", "fort", ""}, {"flat", "", "leather", ""},
			{"flat", "", "A-3", ""}, {"flat", "tension", "", ""}, {"pulley", "", "", ""}}[random.IntN(8)]
		hp, rpm, d := float64(1+random.IntN(30)), fmt.Sprint(600+random.IntN(1200)), float64(8+random.IntN(14))/2
		large, centers, width, limit := d*float64(1+random.IntN(2)), d*float64(4+random.IntN(6)), float64(2+random.IntN(8)), float64(100+random.IntN(500))
		for i, u := range [][3]any{{"hp", "in", "lbf"}, {"kW", "mm", "N"}} {
			in := func(x, size float64, symbol any) string {
				return fmt.Sprintf("%.9f %s", x*math.Pow(size, float64(i)), symbol)
			}
			row := slices.Concat(kind, []string{in(hp, 0.7457, u[0]), rpm, in(d, 25.4, u[1]), in(large, 25.4, u[1]), in(centers, 25.4, u[1]), "", ""})
			if kind[2] == "A-3" || kind[0] == "pulley" {
				row[9] = in(width, 25.4, u[1])
			} else if kind[1] == "tension" {
				row[10] = in(limit, 4.4482216152605, u[2])
			}
			lists[i] = append(lists[i], row)
		}
	}
	us, metric := resultsOf(t, write(t, "us.csv", csvText(lists[0], ',')), "--show", "metric"), resultsOf(t, write(t, "metric.csv", csvText(lists[1], ',')))
	for i, a := range us.Drives {
		b := metric.Drives[i]
		if fmt.Sprintf("%s %s %.7v %.7v", a.Status, a.Specification, a.Values, a.Pulleys) != fmt.Sprintf("%s %s %.7v %.7v", b.Status, b.Specification, b.Values, b.Pulleys) {
			t.Errorf("%v gives\n%+v\nand in mm\n%+v", lists[0][i+1], a, b)
		}
	}
	if us.Summary["drives"] != 400 || us.Summary["error"] > 0 {
		t.Errorf("the summary is %v", us.Summary)
	}
}
