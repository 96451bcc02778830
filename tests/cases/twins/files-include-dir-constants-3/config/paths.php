<?php
const BASE_DIR = __DIR__ . '/..';
const SUPPORT_DIR = BASE_DIR . '/support';
