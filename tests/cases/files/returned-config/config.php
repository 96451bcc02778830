<?php
return ['name' => 'Chess club', 'language' => $_COOKIE['language'] ?? 'en'];
