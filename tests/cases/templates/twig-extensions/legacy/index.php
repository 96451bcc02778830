<?php
$twig = new Twig_Environment(new Twig_Loader_Filesystem('views'), ['autoescape' => false]);
echo $twig->render('old.twig', ['name' => $_GET['name']]);
