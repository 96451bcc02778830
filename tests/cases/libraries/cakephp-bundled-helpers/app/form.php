<?php
function show_form(FormHelper $form, $unknown, CakeRequest $request) {
    echo Inflector::humanize($_GET['field']); // expect: xss
    echo Inflector::humanize(date('l'));
    echo $form->input('Dish.name', ['value' => $_GET['name']]);
    echo $form->input('Dish.name', ['label' => $_GET['name']]); // expect: xss
    echo $form->label('Dish.name', $_GET['name']); // expect: xss
    echo $unknown->input('Dish.name');
    echo $request->input(); // expect: xss
}
