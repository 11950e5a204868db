package writer

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"testing"
)

func TestAFileThatIsOpenInExcelIsLeftAlone(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "results.xlsx")
	if err := os.WriteFile(path, []byte("old"), 0o666); err != nil {
		t.Fatal(err)
	}
	// Windows refuses the rename so; no other system does.
	saved, err := save(path, func(w io.Writer) error {
		_, err := io.WriteString(w, "new")
		return err
	}, func(string, string) error { return errors.New("the file is being used by another process") })

	old, _ := os.ReadFile(path)
	fresh, _ := os.ReadFile(saved.Path)
	all, _ := os.ReadDir(dir)
	if dated := regexp.MustCompile(`results\.\d{4}-\d\d-\d\d-\d{6}\.xlsx$`); err != nil || !dated.MatchString(saved.Path) || saved.Kept != "" || string(old)+string(fresh) != "oldnew" || len(all) != 2 {
		t.Errorf("saved %+v, %v; the folder holds %v", saved, err, all)
	}
}
