<?php
require_once 'bootstrap.php';
read_options();

require 'layouts/' . option('density') . '.php';
require 'skins/' . option('skin') . '.php'; // expect: file-include
