<?php
$tables[] = 'CREATE TABLE birds (id INT PRIMARY KEY, Species VARCHAR(40), weight INT, seen DATE, ring TEXT)';
