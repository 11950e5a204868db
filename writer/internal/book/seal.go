package book

import (
	"archive/zip"
	"bufio"
	"bytes"
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"slices"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"
)

// The seal is a digest of every other part's checksum, kept among the
// document's properties. Any program that saves the workbook breaks it.
const (
	sealPart   = "docProps/core.xml"
	sealPrefix = "beltcalc-seal-"
)

func digest(parts []*zip.FileHeader) string {
	var lines []string
	for _, p := range parts {
		if p.Name != sealPart {
			lines = append(lines, fmt.Sprintln(p.Name, p.CRC32, p.UncompressedSize64))
		}
	}
	slices.Sort(lines)
	sum := sha256.Sum256([]byte(strings.Join(lines, "")))
	return sealPrefix + hex.EncodeToString(sum[:16])
}

// Sealed reports whether a file is a workbook as beltcalc saved it.
func Sealed(path string) bool {
	archive, err := zip.OpenReader(path)
	if err != nil {
		return false
	}
	defer func() { _ = archive.Close() }() // read only
	var parts []*zip.FileHeader
	for _, f := range archive.File {
		parts = append(parts, &f.FileHeader)
	}
	part, err := archive.Open(sealPart)
	if err != nil {
		return false
	}
	properties, err := io.ReadAll(io.LimitReader(part, 1<<16))
	return err == nil && bytes.Contains(properties, []byte(digest(parts)))
}

// Save writes the workbook. Unlike the library's own save, it does not hold
// the archive in memory and it drops no error.
func (b *Book) Save(w io.Writer, title string, at time.Time) error {
	stamp := at.UTC().Format(time.RFC3339)
	b.Must(b.SetDocProps(&excelize.DocProperties{Title: title, Creator: "beltcalc", LastModifiedBy: "beltcalc", Created: stamp, Modified: stamp, Identifier: sealPrefix}))
	if b.err != nil {
		return b.err
	}
	buffered := bufio.NewWriterSize(w, 1<<18)
	a := &archive{zip: zip.NewWriter(buffered), at: at}
	a.zip.RegisterCompressor(zip.Deflate, newDeflater)
	b.SetZipWriter(func(io.Writer) excelize.ZipWriter { return a })
	err := b.Write(io.Discard)
	return cmp.Or(buffered.Flush(), err)
}

type archive struct {
	zip        *zip.Writer
	at         time.Time
	parts      []*zip.FileHeader
	properties bytes.Buffer
}

func (a *archive) Create(name string) (io.Writer, error) {
	if name == sealPart {
		return &a.properties, nil
	}
	return a.create(name)
}

func (a *archive) create(name string) (io.Writer, error) {
	header := &zip.FileHeader{Name: name, Method: zip.Deflate, Modified: a.at}
	a.parts = append(a.parts, header)
	return a.zip.CreateHeader(header)
}

func (a *archive) AddFS(fs.FS) error { return errors.ErrUnsupported }

// Close adds the seal. Starting its part ends the one before, which fills in the last checksum.
func (a *archive) Close() error {
	part, err := a.create(sealPart)
	if err == nil {
		_, err = part.Write(bytes.Replace(a.properties.Bytes(), []byte(">"+sealPrefix+"<"), []byte(">"+digest(a.parts)+"<"), 1))
	}
	return cmp.Or(err, a.zip.Close())
}
