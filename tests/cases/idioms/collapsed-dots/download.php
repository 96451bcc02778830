<?php
unlink('/srv/files/' . preg_replace('/\.{2,}/', '.', $_GET['name']));
unlink('/srv/files/' . preg_replace('/-{2,}/', '-', $_GET['name'])); // expect: path-traversal
