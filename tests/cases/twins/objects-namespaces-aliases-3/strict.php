<?php
namespace Cinema\Strict;

function key_of(string $given) { return intval($given); }
