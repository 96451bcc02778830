<?php
return ['hello' => 'Hello'];
