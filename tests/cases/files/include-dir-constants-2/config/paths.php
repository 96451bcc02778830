<?php
define('BASE', dirname(dirname(__FILE__)));
const LIBRARY = BASE . '/library';
