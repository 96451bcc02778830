<?php
namespace Cinema\Legacy;

function key_of(string $given) { return ltrim($given, '0'); }
