<?php
namespace Cinema;

use Cinema\Legacy as Old;
use function Cinema\Legacy\key_of as modern_key;
use function Cinema\Strict\key_of;

require_once __DIR__ . '/legacy.php';
require_once __DIR__ . '/strict.php';

$box = new \PDO('sqlite:cinema.db');
$box->query('SELECT seat FROM sold WHERE film = ' . modern_key($_GET['film'])); // expect: sqli
$box->query('SELECT seat FROM sold WHERE film = ' . key_of($_GET['film']));
$box->query('SELECT seat FROM held WHERE film = ' . Strict\key_of($_GET['film']));
$box->query('SELECT seat FROM held WHERE film = ' . Old\key_of($_GET['film'])); // expect: sqli
